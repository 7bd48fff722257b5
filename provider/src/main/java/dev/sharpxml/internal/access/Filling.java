package dev.sharpxml.internal.access;

import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/**
 * How a member's own collection is read into.
 *
 * @param field the accessible field behind the getter, if that is known
 * @param assignsField whether the field may get a new collection where its own cannot be changed
 * @param required whether items that cannot be put anywhere are an error, and not just skipped
 */
public record Filling(Filler filler, @Nullable Field field, boolean assignsField, boolean required) {}
