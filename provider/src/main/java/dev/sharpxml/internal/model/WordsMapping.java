package dev.sharpxml.internal.model;

import dev.sharpxml.internal.access.Container;

/** A list that is one text, with spaces between its items. Each {@code item} is simple, or converts to what is. */
public record WordsMapping(Container container, TypeMapping item) implements TypeMapping {

    @Override
    public Class<?> javaClass() {
        return container.type();
    }

    @Override
    public XmlName typeName() {
        return item.typeName();
    }

    @Override
    public boolean anonymous() {
        return true;
    }
}
