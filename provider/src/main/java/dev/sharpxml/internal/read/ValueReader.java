package dev.sharpxml.internal.read;

import dev.sharpxml.internal.model.AnyMapping;
import dev.sharpxml.internal.model.ConvertedMapping;
import dev.sharpxml.internal.model.DefaultValue;
import dev.sharpxml.internal.model.DomMapping;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.KeyedMapping;
import dev.sharpxml.internal.model.ListMapping;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.RuntimeMapping;
import dev.sharpxml.internal.model.SelfMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TaggedListMapping;
import dev.sharpxml.internal.model.TreeMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.PrimitiveScalar;
import dev.sharpxml.internal.scalar.Scalar;
import dev.sharpxml.internal.scalar.Scalars;
import dev.sharpxml.internal.scalar.Text;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.ValueException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * Reads one document's values. Each method starts on an element's start tag, and returns on its end tag.
 *
 * <p>The methods that recurse are few and small, and leave the work to ones that return. A compiled frame grows with its
 * method, and 500 levels must fit on a 512 KB stack.
 */
final class ValueReader {

    private static final Scalar BOOLEAN = Objects.requireNonNull(Scalars.of(boolean.class));

    final Cursor cursor;
    final Leftovers leftovers;
    final ListReader lists;
    final ObjectReader objects;

    private final boolean strict;
    private @Nullable DomReader dom;

    ValueReader(Cursor cursor, Set<String> warned) {
        this.cursor = cursor;
        this.strict = cursor.settings.strict();
        this.leftovers = new Leftovers(cursor, warned);
        this.lists = new ListReader(this);
        this.objects = new ObjectReader(this);
    }

    DomReader dom() {
        if (dom == null) {
            dom = new DomReader(cursor);
        }
        return dom;
    }

    @Nullable
    Object element(ElementMapping element) {
        DefaultValue defaultValue = element.defaultValue();
        if (defaultValue == null || isNil()) {
            return read(element.type());
        }
        leftovers.attributes();
        Text text = cursor.value();
        boolean emptyIsAValue = element.type().written() instanceof SimpleMapping simple
                && simple.scalar().allowsEmpty();
        return text.isEmpty() && !emptyIsAValue ? defaultValue.fresh() : parse(element.type(), text);
    }

    @Nullable
    Object read(TypeMapping declared) {
        if (isNil()) {
            return nil(declared);
        }
        TypeMapping type =
                declared instanceof RuntimeMapping runtime ? runtime.declared().get() : declared;
        if (type instanceof AnyMapping any) {
            type = named(any);
        }
        if (type instanceof SimpleMapping simple) {
            leftovers.attributes();
            return simple.scalar() == Scalars.STRING ? cursor.string() : parse(simple, cursor.value());
        } else if (type instanceof ObjectMapping object) {
            return objects.read(cursor.attributeCount() == 0 ? object : subtype(object), null);
        } else if (type instanceof ListMapping list) {
            return lists.read(list, list.container(), null);
        } else if (type instanceof ConvertedMapping converted) {
            return converted.fromXml(read(converted.target()));
        }
        return other(type);
    }

    private @Nullable Object other(TypeMapping type) {
        if (type instanceof AnyMapping) {
            return dom().untyped();
        } else if (type instanceof RuntimeMapping) {
            return read(type);
        } else if (type instanceof TaggedListMapping list) {
            return lists.read(list, list.container(), null);
        } else if (type instanceof KeyedMapping keyed) {
            return new ConventionReader(this).keyed(keyed);
        } else if (type instanceof TreeMapping tree) {
            return new ConventionReader(this).tree(tree);
        } else if (type instanceof SelfMapping self) {
            return SelfReader.read(self, cursor);
        }
        return wrappedNode();
    }

    /** The value of the leaf that the cursor has just passed. */
    @Nullable
    Object leaf(SimpleMapping type, LeafParser leaves) {
        return type.scalar() == Scalars.STRING ? leaves.leafString() : parse(type, cursor.leafValue(leaves));
    }

    /** Reads a primitive without boxing it. */
    long bits(ElementMapping element, PrimitiveScalar scalar) {
        if (cursor.attributeCount() > 0) {
            if (isNil()) {
                throw notNullable(element.type());
            }
            leftovers.attributes();
        }
        return scalar.readBits(cursor.value());
    }

    /** The value of an attribute, of text, or of an element with only that. */
    @Nullable
    Object parse(TypeMapping type, Text text) {
        if (type instanceof SimpleMapping simple) {
            return simple.scalar().read(text, !strict && !simple.javaClass().isPrimitive());
        } else if (type instanceof ConvertedMapping converted) {
            return converted.fromXml(parse(converted.target(), text));
        } else if (type instanceof RuntimeMapping runtime) {
            return parse(runtime.declared().get(), text);
        } else if (type instanceof TreeMapping) {
            return text.toString();
        } else if (type instanceof DomMapping) {
            return dom().text(text.toString());
        }
        throw new ValueException("expected elements, found the text " + Quotes.quote(text));
    }

    boolean isNil() {
        return cursor.attributeCount() > 0 && isTrue(XmlName.NIL);
    }

    boolean isTrue(XmlName attribute) {
        int index = cursor.find(attribute);
        if (index < 0) {
            return false;
        }
        cursor.focus(index);
        Object value = BOOLEAN.read(attributeText(index), false);
        cursor.focus(-1);
        return Boolean.TRUE.equals(value);
    }

    /** As {@link #attributeText}, for a value whose padding means nothing. */
    Text attributeToken(int index) {
        // Woodstox takes any control character for padding.
        if (cursor.leaves == null || !cursor.settings.checkCharacters()) {
            return attributeText(index);
        }
        cursor.leaves.copyAttribute(index, cursor.text);
        return cursor.text;
    }

    Text attributeText(int index) {
        return cursor.text.set(cursor.parser.getAttributeValue(index));
    }

    @Nullable
    Object nil(TypeMapping type) {
        if (type.javaClass().isPrimitive()) {
            throw notNullable(type);
        }
        if (cursor.nextChild(false) || !cursor.text.isEmpty()) {
            throw new ValueException("the element is nil, but is not empty");
        }
        return type instanceof ConvertedMapping converted ? converted.fromXml(null) : null;
    }

    private static ValueException notNullable(TypeMapping type) {
        return new ValueException(
                "expected a value of the type " + type.typeName().local() + ", found xsi:nil");
    }

    private @Nullable QName xsiType() {
        int index = cursor.find(XmlName.TYPE);
        return index < 0 ? null : attributeToken(index).toQName();
    }

    private ObjectMapping subtype(ObjectMapping declared) {
        QName name = xsiType();
        if (name == null) {
            return declared;
        }
        ObjectMapping mapping = declared.named(name);
        mapping = mapping != null ? mapping : declared.named(unqualified(name));
        if (mapping == null) {
            List<TypeMapping> known = new ArrayList<>(declared.subtypes());
            known.add(0, declared);
            throw unknownType(name, known);
        }
        return mapping;
    }

    /** .NET writes a type in no namespace with no prefix, even where that puts it in the default one. */
    private static QName unqualified(QName name) {
        return name.getPrefix().isEmpty() ? new QName(name.getLocalPart()) : name;
    }

    /** The type that an {@code Object}'s {@code xsi:type} names, or {@code any} itself if it names none. */
    private TypeMapping named(AnyMapping any) {
        QName name = xsiType();
        if (name == null || XmlName.ANY_TYPE.is(name.getNamespaceURI(), name.getLocalPart())) {
            return any;
        }
        Scalar scalar = Scalars.ofXmlType(name);
        if (scalar != null) {
            return new SimpleMapping(Object.class, scalar);
        }
        TypeMapping type = any.named(name);
        type = type != null ? type : any.named(unqualified(name));
        if (type == null) {
            throw unknownType(name, any.known());
        }
        return type;
    }

    private static ValueException unknownType(QName name, Collection<? extends TypeMapping> known) {
        String local = name.getLocalPart();
        String hint = known.stream()
                .map(TypeMapping::typeName)
                .filter(type -> type.local().equals(local))
                .findFirst()
                .map(type -> " " + Quotes.in(name.getNamespaceURI()) + ". It is known " + Quotes.in(type.namespace()))
                .orElse(known.isEmpty() ? "" : ". The known types are " + typeNames(known));
        return new ValueException("the xsi:type " + Quotes.quote(local) + " is unknown" + hint);
    }

    static String typeNames(Collection<? extends TypeMapping> types) {
        return types.stream()
                .map(type -> type.typeName().local())
                .distinct()
                .limit(20)
                .collect(Collectors.joining(", "));
    }

    /** The one element inside this one. */
    private @Nullable Object wrappedNode() {
        leftovers.attributes();
        int depth = cursor.depth();
        Element found = null;
        while (cursor.nextChild(false)) {
            leftovers.text(depth);
            if (found == null) {
                found = dom().element();
            } else {
                leftovers.element();
            }
        }
        leftovers.text(depth);
        return found;
    }
}
