package dev.sharpxml.importer.internal.assembly.code;

import dev.sharpxml.importer.internal.evaluation.Instance;
import dev.sharpxml.importer.internal.evaluation.Value;
import dev.sharpxml.importer.internal.metadata.FieldReference;
import java.util.Optional;

/** A value or a test has no counterpart in Java. The message can follow "it uses". */
public final class Untranslatable extends RuntimeException {

    private static final long serialVersionUID = 1L;

    Untranslatable(String cause) {
        super(cause, null, false, false);
    }

    /** Blames the first thing in {@code value} that a reader of the C# would recognize. */
    Untranslatable(Value value) {
        this(value.withAllOperands()
                .map(Untranslatable::describe)
                .flatMap(Optional::stream)
                .findFirst()
                .orElse("an expression that the importer does not translate"));
    }

    private static Optional<String> describe(Value value) {
        if (value instanceof Value.Unknown unknown) {
            return Optional.of(unknown.cause());
        }
        if (value instanceof Value.Call call) {
            return Optional.of(call.method().toString());
        }
        if (value instanceof Value.StaticRead read) {
            return Optional.of(name(read.field()));
        }
        if (value instanceof Value.FieldRead read) {
            return Optional.of(name(read.field()));
        }
        return value instanceof Instance ? Optional.of("a new " + value.type()) : Optional.empty();
    }

    private static String name(FieldReference field) {
        return field.toString().replaceFirst("<(\\w+)>k__BackingField", "$1");
    }
}
