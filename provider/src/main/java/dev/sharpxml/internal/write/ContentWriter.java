package dev.sharpxml.internal.write;

import dev.sharpxml.XmlSerializable;
import dev.sharpxml.internal.access.Optionals;
import dev.sharpxml.internal.access.Proxies;
import dev.sharpxml.internal.model.AnyMapping;
import dev.sharpxml.internal.model.Content;
import dev.sharpxml.internal.model.ConvertedMapping;
import dev.sharpxml.internal.model.DefaultValue;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.KeyedMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TaggedListMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.Wildcard;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.PrimitiveScalar;
import dev.sharpxml.internal.support.Bits;
import dev.sharpxml.internal.support.Dom;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.Token;
import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.ValueException;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Decides which element, wildcard or text each value is, for a member or for the items of a list. */
final class ContentWriter {

    private final Output out;
    private final ValueWriter values;

    ContentWriter(Output out, ValueWriter values) {
        this.out = out;
        this.values = values;
    }

    /** {@code choices} is the list of choice identifiers beside this one, if there is such a list. */
    void items(Content content, @Nullable Object list, @Nullable Object choices) {
        if (values.hasKeptAttributes()) {
            values.keptAttributes().dropSelectionUnlessFor(list);
        }
        // A class, not RandomAccess and List: testing for two interfaces in turn makes the JVM's threads contend.
        if (choices == null && list instanceof ArrayList<?> items) {
            for (int i = 0; i < items.size(); i++) {
                Object item = items.get(i);
                ElementMapping element = place(content, item, null);
                if (element != null) {
                    values.element(element.name(), element.type(), item, element.nullable(), i + 1);
                }
            }
        } else if (list != null) {
            List<@Nullable Object> constants = choices == null ? null : Items.toList(choices);
            Iterator<?> items = Items.iterator(list);
            if (items == null) {
                otherItems(content, list, constants);
                return;
            }
            for (int index = 1; items.hasNext(); index++) {
                Object item = items.next();
                ElementMapping element = place(content, item, choiceAt(constants, index));
                if (element != null) {
                    values.element(element.name(), element.type(), item, element.nullable(), index);
                }
            }
        }
    }

    /** An array of primitives, a stream or an iterator. */
    private void otherItems(Content content, Object list, @Nullable List<@Nullable Object> constants) {
        if (constants != null || values.hasKeptAttributes() || !primitives(content.only(), list)) {
            Items.forEach(list, (item, index) -> {
                ElementMapping element = place(content, item, choiceAt(constants, index));
                if (element != null) {
                    values.element(element.name(), element.type(), item, element.nullable(), index);
                }
            });
        }
    }

    private static @Nullable Object choiceAt(@Nullable List<@Nullable Object> constants, int index) {
        if (constants != null && index > constants.size()) {
            throw new ValueException("item " + index + " has no choice identifier beside it");
        }
        return constants == null ? null : constants.get(index - 1);
    }

    /** Writes an array of primitives without boxing them, or returns false if it is anything else. */
    private boolean primitives(@Nullable ElementMapping element, Object list) {
        if (!list.getClass().isArray()
                || element == null
                || !(element.type() instanceof SimpleMapping simple
                        && simple.scalar() instanceof PrimitiveScalar scalar)) {
            return false;
        }
        for (int i = 0, length = Array.getLength(list); i < length; i++) {
            try {
                out.elementOfBits(element.name(), scalar, Bits.at(list, i));
            } catch (ValueException e) {
                throw WriteFailure.in(element.name(), i + 1, null, e);
            }
        }
        return true;
    }

    void taggedItems(TaggedListMapping list, XmlName name, Object all) {
        XmlName tag = list.itemTag().apply(name);
        Iterator<?> items = Items.iterator(all);
        if (items == null) {
            Items.forEach(all, (item, index) -> {
                if (!writtenAsNil(tag, item)) {
                    values.element(tag, list.item(), item, false, index);
                }
            });
            return;
        }
        for (int index = 1; items.hasNext(); index++) {
            Object item = items.next();
            if (!writtenAsNil(tag, item)) {
                values.element(tag, list.item(), item, false, index);
            }
        }
    }

    void entries(KeyedMapping keyed, Object map) {
        for (Map.Entry<?, ?> entry : ((Map<?, ?>) map).entrySet()) {
            values.element(KeyedMapping.tagOf((String) entry.getKey()), keyed.value(), entry.getValue(), false, 0);
        }
    }

    private boolean writtenAsNil(XmlName tag, @Nullable Object item) {
        if (item != null && !(Optionals.content(item.getClass()) != null && Optionals.unwrap(item) == null)) {
            return false;
        }
        Token prefix = out.start(tag);
        out.attribute(TaggedListMapping.NIL, "true");
        out.end(prefix, tag);
        return true;
    }

    /** The element for the caller to write. Null if the value is left out, or has been written as a wildcard or text. */
    @Nullable
    ElementMapping place(Content content, @Nullable Object value, @Nullable Object choice) {
        ElementMapping element = content.only();
        if (element == null && content.hasElements()) {
            // A proxy of a base class can stand for any of its subtypes.
            element = choose(content, value == null ? null : Proxies.target(value), choice);
        }
        if (element == null) {
            if (value != null) {
                wildcardOrText(content, value);
            }
            return null;
        }
        DefaultValue defaultValue = element.defaultValue();
        return defaultValue == null || !defaultValue.matches(value) ? element : null;
    }

    /** Null if the value is no element of the mapping's. */
    private static @Nullable ElementMapping choose(Content content, @Nullable Object value, @Nullable Object choice) {
        if (choice != null) {
            for (ElementMapping element : content.elements()) {
                if (choice.equals(element.choice())) {
                    return checked(element, value);
                }
            }
            if (value != null && !(value instanceof Element) && !isWildcard(content, value) && content.text() == null) {
                throw new ValueException(
                        "the choice identifier " + choice + " stands for none of the member's elements");
            }
            return null;
        }
        if (value == null) {
            return content.elements().size() == 1 ? content.elements().get(0) : null;
        }
        ElementMapping element = content.elementFor(value);
        boolean fallback = element != null && element.type() instanceof AnyMapping;
        return fallback && (isWildcard(content, value) || content.isText(value)) ? null : element;
    }

    private static ElementMapping checked(ElementMapping element, @Nullable Object value) {
        Class<?> type = Types.boxed(element.type().javaClass());
        if (value != null && !type.isInstance(value)) {
            throw new ValueException("the choice identifier " + element.choice() + " needs a value of the type "
                    + Types.simpleName(type) + ", not " + Types.simpleName(Proxies.mappedClass(value.getClass())));
        }
        return element;
    }

    private static boolean isWildcard(Content content, Object value) {
        if (content.wildcards().isEmpty()) {
            return false;
        }
        Wildcard first = content.wildcards().get(0);
        TypeMapping own = first.self() != null ? first.self() : first.holder();
        return own == null ? value instanceof Element : own.javaClass().isInstance(value);
    }

    private void domElement(Content content, Element element) {
        QName name = Dom.name(element);
        if (content.wildcardFor(name.getNamespaceURI(), name.getLocalPart()) == null) {
            throw new ValueException(
                    "no @XmlAnyElement takes " + Quotes.element(name.getNamespaceURI(), name.getLocalPart()));
        }
        DomWriter.write(element, out);
    }

    private void wildcardOrText(Content content, Object value) {
        TypeMapping text = content.text();
        if (isWildcard(content, value) && content.wildcards().get(0).self() != null) {
            SelfWriter.write(
                    (XmlSerializable) value,
                    Objects.requireNonNull(content.wildcards().get(0).self()),
                    out);
        } else if (isWildcard(content, value)) {
            ConvertedMapping holder = content.wildcards().get(0).holder();
            if ((holder == null ? value : holder.toXml(value)) instanceof Element element) {
                domElement(content, element);
            }
        } else if (text == null || !content.isText(value)) {
            Class<?> type = Proxies.mappedClass(Types.classOf(Proxies.target(value)));
            String name = Types.simpleName(type);
            boolean hidden = Types.isPlatform(type) && !Modifier.isPublic(type.getModifiers());
            String literal = hidden ? null : Types.classLiteral(type, type);
            throw new ValueException(
                    "no element is mapped for a value of the type " + name + ". Add an @XmlElement or @XmlArrayItem "
                            + (literal != null ? "with type = " + literal : "for a type that it extends"));
        } else if (value instanceof Node node) {
            DomWriter.write(node, out);
        } else {
            values.text(text, value);
        }
    }
}
