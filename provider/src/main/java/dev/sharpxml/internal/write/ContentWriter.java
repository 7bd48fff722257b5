package dev.sharpxml.internal.write;

import dev.sharpxml.internal.access.Optionals;
import dev.sharpxml.internal.model.AnyMapping;
import dev.sharpxml.internal.model.Content;
import dev.sharpxml.internal.model.ContentMember;
import dev.sharpxml.internal.model.DefaultValue;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TaggedListMapping;
import dev.sharpxml.internal.model.Token;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.PrimitiveScalar;
import dev.sharpxml.internal.support.Bits;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.ValueException;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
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

    void member(ContentMember member, Object owner) {
        Object value = member.accessor().get(owner);
        ContentMember.Choice choice = member.choice();
        Object chosen = choice == null ? null : choice.identifier().get(owner);
        if (member.flat() == null) {
            one(member.content(), value, chosen, 0);
        } else if (value != null) {
            items(member.content(), value, chosen);
        }
    }

    /** {@code choices} is the list of choice identifiers beside this one, if there is such a list. */
    void items(Content content, Object list, @Nullable Object choices) {
        if (choices != null) {
            chosenItems(content, list, choices);
        } else if (list instanceof List<?> items && list instanceof RandomAccess) {
            for (int i = 0; i < items.size(); i++) {
                one(content, items.get(i), null, i + 1);
            }
        } else if (list instanceof Object[] items) {
            for (int i = 0; i < items.length; i++) {
                one(content, items[i], null, i + 1);
            }
        } else if (!primitives(content.only(), list)) {
            Items.forEach(list, (item, index) -> one(content, item, null, index));
        }
    }

    private void chosenItems(Content content, Object list, Object choices) {
        List<@Nullable Object> constants = new ArrayList<>();
        Items.forEach(choices, (constant, index) -> constants.add(constant));
        Items.forEach(list, (item, index) -> {
            if (index > constants.size()) {
                throw new ValueException("item " + index + " has no choice identifier beside it");
            }
            one(content, item, constants.get(index - 1), index);
        });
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

    void taggedItems(TaggedListMapping list, XmlName tag, Object items) {
        Items.forEach(items, (item, index) -> {
            if (item != null && !(Optionals.content(item.getClass()) != null && Optionals.unwrap(item) == null)) {
                values.element(tag, list.item(), item, false, index);
            } else {
                Token prefix = out.start(tag);
                out.attribute(TaggedListMapping.NIL, "true");
                out.end(prefix, tag);
            }
        });
    }

    private void one(Content content, @Nullable Object value, @Nullable Object choice, int index) {
        ElementMapping element = content.only();
        if (element == null) {
            element = choose(content, value, choice);
        }
        if (element != null) {
            DefaultValue defaultValue = element.defaultValue();
            if (defaultValue == null || !defaultValue.matches(value)) {
                values.element(element, value, index);
            }
        } else if (value != null) {
            wildcardOrText(content, value);
        }
    }

    /** Null if the value is no element of the mapping's. */
    private static @Nullable ElementMapping choose(Content content, @Nullable Object value, @Nullable Object choice) {
        if (choice != null) {
            for (ElementMapping element : content.elements()) {
                if (choice.equals(element.choice())) {
                    return checked(element, value);
                }
            }
            if (value != null && !(value instanceof Element) && content.text() == null) {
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
        return fallback && (isWildcard(content, value) || isText(content, value)) ? null : element;
    }

    private static ElementMapping checked(ElementMapping element, @Nullable Object value) {
        Class<?> type = Types.boxed(element.type().javaClass());
        if (value != null && !type.isInstance(value)) {
            throw new ValueException("the choice identifier " + element.choice() + " needs a value of the type "
                    + Types.simpleName(type) + ", not " + Types.simpleName(value.getClass()));
        }
        return element;
    }

    private static boolean isWildcard(Content content, Object value) {
        return value instanceof Element && !content.wildcards().isEmpty();
    }

    private static boolean isText(Content content, Object value) {
        return content.text() != null && Types.boxed(content.text().javaClass()).isInstance(value);
    }

    private void wildcardOrText(Content content, Object value) {
        TypeMapping text = content.text();
        if (isWildcard(content, value)) {
            QName name = DomWriter.nameOf((Element) value);
            if (content.wildcardFor(name.getNamespaceURI(), name.getLocalPart()) == null) {
                throw new ValueException(
                        "no @XmlAnyElement takes " + Quotes.element(name.getNamespaceURI(), name.getLocalPart()));
            }
            DomWriter.write((Element) value, out);
        } else if (text == null || !isText(content, value)) {
            String type = Types.simpleName(value.getClass());
            throw new ValueException("no element is mapped for a value of the type " + type
                    + ". Add an @XmlElement or @XmlArrayItem with type = " + type + ".class");
        } else if (value instanceof Node node) {
            DomWriter.write(node, out);
        } else {
            out.text(Objects.requireNonNullElse(values.format(text, value), ""));
        }
    }
}
