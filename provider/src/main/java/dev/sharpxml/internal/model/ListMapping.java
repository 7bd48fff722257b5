package dev.sharpxml.internal.model;

import dev.sharpxml.internal.access.Container;

/** An array, collection, map or stream inside an element of its own. A map's items are its entries. */
public record ListMapping(XmlName typeName, boolean anonymous, Container container, Content items)
        implements TypeMapping {

    @Override
    public Class<?> javaClass() {
        return container.type();
    }
}
