package dev.sharpxml.importer.internal.assembly.rules;

/** A type cannot be imported. The message gives the place and the reason, as a sentence. */
public final class Refusal extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final boolean byDotNet;

    private Refusal(String message, boolean byDotNet) {
        super(message, null, false, false);
        this.byDotNet = byDotNet;
    }

    /** XmlSerializer itself would throw. */
    Refusal(String message) {
        this(message, true);
    }

    /** The input is not enough to tell. The message has the remedy. */
    static Refusal ofInput(String message) {
        return new Refusal(message, false);
    }

    static void unless(boolean holds, String reason) {
        if (!holds) {
            throw new Refusal(reason);
        }
    }

    public boolean isByDotNet() {
        return byDotNet;
    }

    Refusal at(String place) {
        return new Refusal(place + ": " + getMessage(), byDotNet);
    }
}
