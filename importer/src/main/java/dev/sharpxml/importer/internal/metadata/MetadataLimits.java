package dev.sharpxml.importer.internal.metadata;

/** Bounds on what a file can ask for. No compiler's output comes near them. */
final class MetadataLimits {

    static final int FILE_BYTES = 256 << 20;
    static final int NAME_BYTES = 4096;
    static final int ATTRIBUTE_TEXT_BYTES = 20_000;

    /** Of types within types, of type arguments, and of forwarders. */
    static final int NESTING = 64;

    static final int BASE_CLASSES = 200;

    /** How many types one type's name may hold, counting each argument. */
    static final int TYPE_PARTS = 500;

    private MetadataLimits() {}
}
