package dev.sharpxml.internal.write;

import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.internal.access.Proxies;
import dev.sharpxml.internal.model.AttributeMember;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.DefaultValue;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.ElementOrder;
import dev.sharpxml.internal.model.KeptAttributes;
import dev.sharpxml.internal.model.MemberMapping;
import dev.sharpxml.internal.model.Members;
import dev.sharpxml.internal.model.NamespacesMember;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.CompactScalar;
import dev.sharpxml.internal.scalar.PrimitiveScalar;
import dev.sharpxml.internal.support.Token;
import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.ValueException;
import java.util.Collection;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Writes an instance of a class: its element, its attributes, and then its other members. */
final class ObjectWriter {

    /** A compiled writer takes more stack than the plain loop. */
    private static final int DEEPEST_COMPILED = 16;

    private static final ContentMember[] NONE = {};

    private final Output out;
    private final ValueWriter values;
    final ContentWriter contents;

    ObjectWriter(Output out, ValueWriter values, ContentWriter contents) {
        this.out = out;
        this.values = values;
        this.contents = contents;
    }

    /** Writes the start tag with its attributes, and returns its prefix. */
    @Nullable
    Token startTag(XmlName name, ObjectMapping mapping, Object value, boolean typed, boolean nullable) {
        Members members = mapping.members();
        XmlSerializerNamespaces own = ownPrefixes(members, value);
        KeptAttributes kept = KeptAttributesWriter.keptBy(mapping, value);
        boolean keepsType = !typed && kept != null && KeptAttributesWriter.keepsType(kept, members, value);
        if (mapping.keptAttributes() != null && hasBareName(mapping, value, keepsType)) {
            own = BareNames.declarations(name, own);
        }
        Token prefix = values.start(name, own);
        if (kept != null && kept.fits(name)) {
            values.keptAttributes().ownAttributes(kept, members, value, nullable);
        }
        boolean hasType = typed || keepsType;
        if (hasType) {
            out.xsiType(mapping.typeName());
        }
        for (MemberMapping member : members.attributes()) {
            if (member instanceof AttributeMember attribute) {
                attribute(attribute, value);
            } else if (member.isWritten(value) && member.accessor().get(value) instanceof Map<?, ?> others) {
                anyAttributes(others, members, hasType);
            }
        }
        return prefix;
    }

    /** Of a class that keeps attributes, and so need not lose such a name as .NET does. */
    private static boolean hasBareName(ObjectMapping mapping, Object owner, boolean keepsType) {
        ContentMember text = mapping.members().text();
        TypeMapping type = text == null ? null : text.content().text();
        return (keepsType && mapping.typeName().namespace().isEmpty())
                || (text != null
                        && type != null
                        && BareNames.occurIn(type, text.accessor().get(owner)));
    }

    static @Nullable XmlSerializerNamespaces ownPrefixes(Members members, Object owner) {
        NamespacesMember member = members.namespaces();
        return member == null
                ? null
                : (XmlSerializerNamespaces) member.accessor().get(owner);
    }

    /** Writes all the members if the class is compiled. Returns those that are left to the caller, which saves a frame. */
    ContentMember[] writeCompiled(ObjectMapping mapping, Object value) {
        MembersWriter compiled = mapping.elementOrder() == null
                        && KeptAttributesWriter.keptBy(mapping, value) == null
                        && out.depth() < DEEPEST_COMPILED
                ? MembersWriter.of(mapping)
                : null;
        if (compiled == null) {
            return inOrder(mapping, value);
        }
        compiled.write(out, values, value);
        return NONE;
    }

    void member(ObjectMapping mapping, ContentMember member, Object owner) {
        try {
            if (!member.isWritten(owner)) {
                return;
            }
            selectKept(mapping, member, owner);
            if (member.flat() == null) {
                single(member, owner);
            } else {
                contents.items(member.content(), items(member, owner), chosen(member, owner));
            }
        } catch (ValueException e) {
            throw located(member, e);
        }
        selectNone();
    }

    private void selectKept(ObjectMapping mapping, ContentMember member, Object owner) {
        KeptAttributes kept = KeptAttributesWriter.keptBy(mapping, owner);
        if (kept != null) {
            values.keptAttributes().select(kept.child(mapping.members().position(member)));
        }
    }

    private void selectNone() {
        if (values.hasKeptAttributes()) {
            values.keptAttributes().select(null);
        }
    }

    private static ContentMember[] inOrder(ObjectMapping mapping, Object value) {
        ElementOrder order = mapping.elementOrder();
        ContentMember[] members = mapping.members().contents();
        return order == null ? members : order.arrange(members, value);
    }

    /** Text, even none, stops the indentation, which a list that keeps space would read back as items. */
    private @Nullable Object items(ContentMember member, Object owner) {
        Object items = member.accessor().get(owner);
        if (member.content().keepsSpace() && items != null && !(items instanceof Collection<?> all && all.isEmpty())) {
            out.content().text("");
        }
        return items;
    }

    private static RuntimeException located(ContentMember member, ValueException fault) {
        ElementMapping only = member.content().only();
        return only == null ? fault : WriteFailure.in(only.name(), 0, null, fault);
    }

    /** The mapping of a value that is no proxy, and not of the declared class. */
    static ObjectMapping subtype(ObjectMapping declared, Object value) {
        Class<?> type = Proxies.mappedClass(value.getClass());
        boolean same = type == declared.javaClass() || value.getClass() == declared.javaClass();
        ObjectMapping subtype = same || declared.javaClass() == Map.Entry.class ? declared : declared.subtype(type);
        if (subtype != null) {
            if (value.getClass().isAnonymousClass() && value.getClass() != subtype.javaClass()) {
                Proxies.warnOfOwnState(value.getClass());
            }
            return subtype;
        }
        String actual = Types.nameBeside(type, declared.javaClass());
        String base = Types.nameBeside(declared.javaClass(), type);
        if (!declared.javaClass().isInstance(value)) {
            throw new ValueException("expected an instance of " + base + ", found one of " + actual);
        } else if (type.getCanonicalName() == null) {
            throw new ValueException(
                    "an anonymous or local class cannot be named in XML. Use a named subtype of " + base);
        }
        String literal = Types.classLiteral(type, declared.javaClass());
        throw new ValueException(actual + " is not a known subtype of " + base + ". "
                + (literal == null ? "Include it on the factory" : "Add @XmlInclude(" + literal + ") to " + base));
    }

    private void single(ContentMember member, Object owner) {
        ElementMapping element = member.plain();
        Object value = member.accessor().get(owner);

        if (element == null) {
            element = contents.place(member.content(), value, chosen(member, owner));
        }
        if (element != null) {
            values.element(element.name(), element.type(), value, element.nullable(), 0);
        }
    }

    private static @Nullable Object chosen(ContentMember member, Object owner) {
        ContentMember.Choice choice = member.choice();
        return choice == null ? null : choice.identifier().get(owner);
    }

    private void attribute(AttributeMember member, Object owner) {
        try {
            if (!member.isWritten(owner)) {
                return;
            }
            PrimitiveScalar unboxed = member.unboxed();
            if (unboxed != null) {
                out.attributeOfBits(member.name(), unboxed, member.accessor().getBits(owner));
                return;
            }
            Object value = member.accessor().get(owner);
            DefaultValue defaultValue = member.defaultValue();
            if (value != null && (defaultValue == null || !defaultValue.matches(value))) {
                attributeValue(member, value);
            }
        } catch (RuntimeException e) {
            throw WriteFailure.in("@" + member.name().local(), null, e);
        }
    }

    private void attributeValue(AttributeMember member, Object value) {
        if (member.list() == null
                && !member.declaresPrefix()
                && member.type() instanceof SimpleMapping simple
                && simple.scalar() instanceof CompactScalar compact) {
            out.attribute(member.name(), compact, value);
            return;
        }
        String text = member.list() == null ? values.format(member.type(), value) : words(member.type(), value);
        if (text != null && member.declaresPrefix()) {
            out.declare(member.name().local(), text);
        } else if (text != null) {
            out.attribute(member.name(), text);
        }
    }

    private @Nullable String words(TypeMapping type, Object list) {
        String words = values.words(type, list);
        // .NET leaves out an empty list of qualified names, and no other.
        return words.isEmpty() && type.javaClass() == QName.class ? null : words;
    }

    private void anyAttributes(Map<?, ?> attributes, Members members, boolean hasType) {
        for (Map.Entry<?, ?> attribute : attributes.entrySet()) {
            QName name = (QName) attribute.getKey();
            try {
                if (isTaken(name, members, hasType)) {
                    throw new ValueException("@XmlAnyAttribute holds an attribute that the mapping writes itself");
                }
                if (attribute.getValue() != null) {
                    out.attribute(name, (String) attribute.getValue());
                }
            } catch (RuntimeException e) {
                throw WriteFailure.in("@" + name.getLocalPart(), null, e);
            }
        }
    }

    private static boolean isTaken(QName name, Members members, boolean hasType) {
        return members.hasAttribute(name.getNamespaceURI(), name.getLocalPart())
                || (hasType && XmlName.TYPE.is(name.getNamespaceURI(), name.getLocalPart()));
    }
}
