package dev.sharpxml.internal.model;

import dev.sharpxml.internal.access.Container;
import dev.sharpxml.internal.support.NameEscapes;

/** Convention mode's map with string keys: one element for each key. */
public record KeyedMapping(Container container, TypeMapping value) implements TypeMapping {

    /** The tag of the empty key. No other key is written so, since one that looks like it has a further underscore. */
    private static final String EMPTY_KEY = "_x_";

    public static XmlName tagOf(String key) {
        String tag = NameEscapes.encode(key);
        return XmlName.checked("", key.isEmpty() ? EMPTY_KEY : tag.equals(EMPTY_KEY) ? "_x005F_x_" : tag);
    }

    public static String keyOf(String tag) {
        return tag.equals(EMPTY_KEY) ? "" : NameEscapes.decode(tag);
    }

    @Override
    public Class<?> javaClass() {
        return container.type();
    }
}
