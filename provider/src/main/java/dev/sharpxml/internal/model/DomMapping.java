package dev.sharpxml.internal.model;

/** A DOM element inside the member's own element. As a root it stands alone, and as text it is a text node. */
public record DomMapping(Class<?> javaClass, XmlName typeName) implements TypeMapping {}
