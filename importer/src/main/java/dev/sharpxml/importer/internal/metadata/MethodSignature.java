package dev.sharpxml.importer.internal.metadata;

import java.util.List;

/** What a method takes and returns. */
public record MethodSignature(boolean hasThis, ClrType returnType, List<ClrType> parameters) {}
