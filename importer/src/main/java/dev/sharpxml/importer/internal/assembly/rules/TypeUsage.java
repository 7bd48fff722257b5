package dev.sharpxml.importer.internal.assembly.rules;

import dev.sharpxml.importer.internal.metadata.ClrType;
import org.jspecify.annotations.Nullable;

/**
 * A type that another leads to.
 *
 * @param place the member or the type that uses it
 * @param namespace the namespace that it inherits, if that is not its user's
 * @param isBase whether it is only a base class, and so needs no constructor
 */
record TypeUsage(ClrType type, String place, @Nullable String namespace, boolean isBase) {}
