package dev.sharpxml.internal.model;

import dev.sharpxml.XmlSerializable;
import dev.sharpxml.internal.access.Creator;

/** A type that is {@link XmlSerializable}. */
public record SelfMapping(Class<?> javaClass, XmlName typeName, Creator creator) implements TypeMapping {}
