package dev.sharpxml.importer.internal.assembly.rules;

import dev.sharpxml.importer.internal.metadata.ClrType;

/** The reasons for which XmlSerializer refuses types, whether they are known by name or by definition. */
final class Reasons {

    private Reasons() {}

    static Refusal isInterface(ClrType type) {
        return new Refusal(type + " is an interface.");
    }

    static Refusal isDictionary(ClrType type) {
        return new Refusal(type + " implements IDictionary.");
    }

    static Refusal lacksConstructor(ClrType type) {
        return new Refusal(type + " has no parameterless constructor.");
    }
}
