package dev.sharpxml.internal.model;

import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Convention mode's view of a declared type: a value is written by its own class, and read as the declared one. Both
 * are mapped when first needed, so a member that stays null can be of any type.
 */
public record RuntimeMapping(Class<?> javaClass, Supplier<TypeMapping> declared, Function<Object, TypeMapping> byValue)
        implements TypeMapping {}
