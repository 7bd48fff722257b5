package dev.sharpxml.importer.internal.assembly;

import dev.sharpxml.importer.internal.metadata.ClrType;

/**
 * A type that documents start with.
 *
 * @param isNamed whether the user named it
 */
record Root(String name, ClrType type, boolean isNamed) {

    static Root found(ClrType type) {
        return new Root(type.toString(), type, false);
    }
}
