package dev.sharpxml.internal.write;

import dev.sharpxml.XmlSerializable;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.internal.access.Proxies;
import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.model.AnyMapping;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.ConvertedMapping;
import dev.sharpxml.internal.model.DomMapping;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.KeyedMapping;
import dev.sharpxml.internal.model.ListMapping;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.RuntimeMapping;
import dev.sharpxml.internal.model.SelfMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TaggedListMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.WordsMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.Base64Scalar;
import dev.sharpxml.internal.scalar.CompactScalar;
import dev.sharpxml.internal.scalar.EnumScalar;
import dev.sharpxml.internal.scalar.ObjectScalars;
import dev.sharpxml.internal.scalar.Scalar;
import dev.sharpxml.internal.scalar.Scalars;
import dev.sharpxml.internal.support.Token;
import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.ValueException;
import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.StringJoiner;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Writes one document's values, each as its mapping says.
 *
 * <p>The methods that recurse are few and small, and leave the work to ones that return. A compiled frame grows with its
 * method, and 500 levels must fit on a 512 KB stack.
 */
final class ValueWriter {

    /** Few documents are deeper, and a cycle soon is, so only from here on are values remembered. */
    private static final int CYCLE_CHECK_DEPTH = 20;

    private final Output out;
    final ObjectWriter objects;

    /** The caller's prefixes, until the first element that declares them. */
    private @Nullable Prefixes callers;

    private @Nullable Set<Object> ancestors;

    /** Null until an object has kept attributes. */
    private @Nullable KeptAttributesWriter kept;

    // What open() has to give besides its result: the element's prefix, and the value after any converter.
    private @Nullable Token openedPrefix;
    private Object openedValue = "";

    ValueWriter(Output out, @Nullable Prefixes callers) {
        this.out = out;
        this.callers = callers;
        this.objects = new ObjectWriter(out, this, new ContentWriter(out, this));
    }

    void root(ElementMapping root, @Nullable Object given) {
        XmlName name = root.name();
        TypeMapping type = root.type();
        Object value = given;
        try {
            while (value != null && type instanceof ConvertedMapping converted) {
                value = converted.toXml(value);
                type = converted.target();
            }
            if (value == null) {
                empty(name, root.nullable());
                return;
            } else if (type instanceof DomMapping && (value instanceof Element || value instanceof Document)) {
                DomWriter.write(value instanceof Document document ? rootOf(document) : (Element) value, out);
                return;
            } else if (type instanceof SelfMapping self && self.isOwnElement()) {
                SelfWriter.write((XmlSerializable) value, self, out);
                return;
            } else if (type instanceof ObjectMapping record
                    && record.simpleValue() != null
                    && keptAttributes().writtenAsSimpleValue(name, record, value)) {
                return;
            }
        } catch (RuntimeException e) {
            throw WriteFailure.in(name, 0, value, e);
        }
        element(name, type, value, false, 0);
    }

    private static Element rootOf(Document document) {
        Element root = document.getDocumentElement();
        if (root == null) {
            throw new ValueException("the DOM document has no root element");
        }
        return root;
    }

    void element(XmlName name, TypeMapping type, @Nullable Object value, boolean nullable, int index) {
        if (hasKeptAttributes()) {
            keptAttributes().element(name, type, value, nullable, index);
            return;
        }
        try {
            if (!writtenAtOnce(name, type, value, nullable) && value != null) {
                TypeMapping opened = open(name, type, value, nullable);
                Token prefix = openedPrefix;
                if (opened instanceof ObjectMapping object) {
                    Object owner = openedValue;
                    for (ContentMember member : objects.writeCompiled(object, owner)) {
                        objects.member(object, member, owner);
                    }
                } else if (opened instanceof ListMapping list) {
                    objects.contents.items(list.items(), openedValue, null);
                } else if (opened instanceof TaggedListMapping list) {
                    objects.contents.taggedItems(list, name, openedValue);
                } else if (opened instanceof KeyedMapping keyed) {
                    objects.contents.entries(keyed, openedValue);
                }
                close(name, prefix, opened != null, value);
            }
        } catch (RuntimeException e) {
            throw WriteFailure.in(name, index, value, e);
        }
    }

    KeptAttributesWriter keptAttributes() {
        if (kept == null) {
            kept = new KeptAttributesWriter(out, this, objects.contents);
        }
        return kept;
    }

    /** Whether the elements that come next may have kept attributes. */
    boolean hasKeptAttributes() {
        return kept != null && kept.hasSelection();
    }

    /** Writes a null, a simple value or what {@link #writtenAsDeclared} takes. */
    private boolean writtenAtOnce(XmlName name, TypeMapping type, @Nullable Object value, boolean nullable) {
        if (value == null) {
            if (nullable) {
                empty(name, true);
            }
            return true;
        } else if (type instanceof SimpleMapping simple) {
            simple(name, simple.scalar(), value);
            return true;
        }
        return writtenAsDeclared(name, type, value, nullable);
    }

    /** Writes a list, or an object of its declared class, near the root, where there is no cycle to look for. */
    boolean writtenAsDeclared(XmlName name, TypeMapping type, Object value, boolean nullable) {
        Token prefix;
        if (out.depth() >= CYCLE_CHECK_DEPTH) {
            return false;
        } else if (type instanceof ObjectMapping object && value.getClass() == object.javaClass()) {
            prefix = objects.startTag(name, object, value, false, nullable);
            for (ContentMember member : objects.writeCompiled(object, value)) {
                objects.member(object, member, value);
            }
        } else if (type instanceof ListMapping list) {
            prefix = start(name, null);
            objects.contents.items(list.items(), value, null);
        } else {
            return false;
        }
        out.end(prefix, name);
        return true;
    }

    /** Starts the element, and returns the mapping of what is yet to go into it. Null if no element is left open. */
    private @Nullable TypeMapping open(XmlName name, TypeMapping declared, Object given, boolean nullable) {
        if (out.depth() >= CYCLE_CHECK_DEPTH) {
            enter(given);
        }
        if (declared instanceof ObjectMapping object) {
            return openObject(name, object, given, false, nullable);
        }
        TypeMapping type = declared;
        Object value = given;
        while (type instanceof ConvertedMapping || type instanceof RuntimeMapping) {
            if (type instanceof ConvertedMapping converted) {
                value = converted.toXml(value);
                type = converted.target();
            } else {
                type = ((RuntimeMapping) type).byValue().apply(value);
            }
            if (value == null) {
                if (nullable) {
                    empty(name, true);
                }
                return null;
            }
        }
        if (type instanceof ObjectMapping object) {
            return openObject(name, object, value, false, nullable);
        } else if (type instanceof SimpleMapping simple) {
            simple(name, simple.scalar(), value);
            return null;
        } else if (type instanceof AnyMapping any) {
            return openAny(name, any, value);
        }
        return opened(startOther(name, type, value), type, value);
    }

    private @Nullable Token startOther(XmlName name, TypeMapping type, Object value) {
        if (BareNames.occurIn(type, value)) {
            return start(name, BareNames.declarations(name, null));
        }
        return type instanceof ListMapping ? start(name, null) : out.start(name);
    }

    /** A subtype always has {@code xsi:type}; the declared type has it only if {@code typed}. */
    private ObjectMapping openObject(
            XmlName name, ObjectMapping declared, Object given, boolean typed, boolean nullable) {
        Object value = given;
        ObjectMapping mapping =
                value.getClass() == declared.javaClass() ? declared : declared.subtype(value.getClass());
        if (mapping == null) {
            value = Proxies.target(given);
            mapping = ObjectWriter.subtype(declared, value);
        }
        openedPrefix = objects.startTag(name, mapping, value, typed || !mapping.equals(declared), nullable);
        openedValue = value;
        return mapping;
    }

    /** Writes whatever content has no elements of the mapping's in it. */
    private TypeMapping opened(@Nullable Token prefix, TypeMapping type, Object value) {
        if (type instanceof SimpleMapping || type instanceof WordsMapping) {
            text(type, value);
        } else if (type instanceof SelfMapping self) {
            SelfWriter.write((XmlSerializable) value, self, out);
        } else if (type instanceof DomMapping) {
            DomWriter.write((Node) value, out);
        }
        openedPrefix = prefix;
        openedValue = value;
        return type;
    }

    private void close(XmlName name, @Nullable Token prefix, boolean isOpen, Object value) {
        if (isOpen) {
            out.end(prefix, name);
        }
        if (ancestors != null && out.depth() >= CYCLE_CHECK_DEPTH) {
            ancestors.remove(value);
        }
    }

    private void enter(Object value) {
        if (ancestors == null) {
            ancestors = Collections.newSetFromMap(new IdentityHashMap<>());
        }
        if (!ancestors.add(value)) {
            throw ValueException.pastLimit("the elements nest", out.depth(), "deep", "maxDepth");
        }
    }

    void simple(XmlName name, Scalar scalar, Object value) {
        if (scalar == Scalars.STRING) {
            out.element(name, (String) value);
        } else if (scalar instanceof CompactScalar compact) {
            out.element(name, compact, value);
        } else if (scalar instanceof EnumScalar constants) {
            out.element(name, constants, value);
        } else if (scalar == Scalars.QNAME) {
            qualifiedName(name, (QName) value, null);
        } else {
            otherSimple(name, scalar, value);
        }
    }

    private void otherSimple(XmlName name, Scalar scalar, Object value) {
        if (scalar instanceof Base64Scalar && value instanceof byte[] bytes && bytes.length > 0) {
            Token prefix = out.start(name);
            out.content().base64(bytes);
            out.end(prefix, name);
        } else {
            String text = scalar.format(value, out.rules());
            if (text.isEmpty()
                    && scalar.typeName().getLocalPart().equals("hexBinary")
                    && !out.rules().has(Behavior.EMPTY_HEX_HAS_NO_END_TAG)) {
                Token prefix = out.start(name);
                out.content().text("");
                out.end(prefix, name);
            } else {
                out.element(name, text);
            }
        }
    }

    /** A name in no namespace needs the default one undeclared, so the element itself cannot use that. */
    private void qualifiedName(XmlName name, QName value, @Nullable XmlName xsiType) {
        boolean bare = value.getNamespaceURI().isEmpty();
        boolean undeclares = bare && (xsiType == null || !name.namespace().isEmpty());
        Token prefix = undeclares ? start(name, XmlSerializerNamespaces.none()) : out.start(name);
        String text = out.qualify(value.getNamespaceURI(), Scalars.QNAME.format(value, out.rules()));
        if (xsiType != null) {
            out.xsiType(xsiType);
        }
        if (xsiType == null || !text.isEmpty()) {
            out.text(text);
        }
        out.end(prefix, name);
    }

    /** Writes a simple value as the content of the open element. No bytes are no content, in any dialect. */
    void text(TypeMapping type, Object value) {
        if (type instanceof SimpleMapping simple && simple.scalar() instanceof CompactScalar compact) {
            out.content().text(compact, value);
            return;
        }
        String text = format(type, value);
        if (text != null && (!text.isEmpty() || !type.typeName().is(Uris.XSD, "base64Binary"))) {
            out.text(text);
        }
    }

    /** The text of a simple value, which may declare a prefix; null if a converter makes it nothing. */
    @Nullable
    String format(TypeMapping type, Object value) {
        if (type instanceof ConvertedMapping converted) {
            Object xml = converted.toXml(value);
            return xml == null ? null : format(converted.target(), xml);
        } else if (type instanceof WordsMapping list) {
            return words(list.item(), value);
        }
        Scalar scalar = ((SimpleMapping) type).scalar();
        String text = scalar.format(value, out.rules());
        return scalar == Scalars.QNAME ? out.qualify(((QName) value).getNamespaceURI(), text) : text;
    }

    /** The items of a list, with spaces between. */
    String words(TypeMapping item, Object list) {
        StringJoiner words = new StringJoiner(" ");
        Items.forEach(list, (value, index) -> {
            String word = value == null ? null : format(item, value);
            if (word != null) {
                words.add(word);
            }
        });
        return words.toString();
    }

    private @Nullable TypeMapping openAny(XmlName name, AnyMapping any, Object given) {
        Scalar scalar = ObjectScalars.ofValue(given, out.rules().behaviors());
        Object value = scalar != null ? given : Proxies.target(given);
        TypeMapping type = scalar != null ? new SimpleMapping(value.getClass(), scalar) : any.of(value);
        if (type instanceof ObjectMapping object) {
            return openObject(name, object, value, true, false);
        } else if (type != null && value instanceof QName qualified) {
            qualifiedName(name, qualified, type.typeName());
        } else if (type != null) {
            Token prefix = out.start(name);
            out.xsiType(type.typeName());
            return opened(prefix, type, value);
        } else if (value instanceof Enum<?> || value instanceof EnumSet<?>) {
            return openAny(name, any, any.numberOf(value));
        } else if (value.getClass() == Object.class) {
            empty(name, false);
        } else if (value instanceof Node[] || value instanceof Node) {
            Token prefix = out.start(name);
            DomWriter.writeAll(value instanceof Node[] nodes ? nodes : new Node[] {(Node) value}, out);
            out.end(prefix, name);
        } else {
            throw unknownType(value);
        }
        return null;
    }

    private static ValueException unknownType(Object value) {
        Class<?> type = Proxies.mappedClass(value.getClass());
        String literal = Types.classLiteral(type, type);
        String remedy = Types.isPlatform(type) && !type.isArray()
                ? "Declare the member with its type, or include that on the factory with a TypeRef"
                : literal != null
                        ? "Add @XmlInclude(" + literal + ") to the member's class, or include it on the factory"
                        : "Use a named class, and include that";
        return new ValueException(
                Types.simpleName(type) + " is not a known type, so an Object cannot hold it. " + remedy);
    }

    void empty(XmlName name, boolean nil) {
        Token prefix = start(name, null);
        if (nil) {
            out.attribute(XmlName.NIL, "true");
        }
        out.end(prefix, name);
    }

    /** Starts the element of a class, a list or a nil. Only these declare the caller's prefixes. */
    @Nullable
    Token start(XmlName name, @Nullable XmlSerializerNamespaces own) {
        if (callers == null && own == null) {
            return out.start(name);
        }
        Prefixes declared = callers;
        callers = null;
        return Prefixes.start(out, name, declared, own);
    }
}
