package dev.sharpxml.importer.internal.schema;

import dev.sharpxml.importer.internal.source.Code;
import dev.sharpxml.importer.internal.source.JavaType;
import java.util.Optional;
import java.util.function.Function;

/**
 * How Java holds a simple type.
 *
 * @param type a primitive where there is one
 * @param dataType what the annotation must say, or empty
 * @param isList whether it is an {@code xs:list}
 * @param literal spells a value that the schema gives, where Java has a way
 */
record Value(JavaType type, String dataType, boolean isList, Function<String, Optional<Code>> literal) {
    static final Value STRING = spelt(String.class, text -> Code.of("$S", text));

    static Value spelt(Class<?> type, Function<String, Code> literal) {
        return new Value(JavaType.of(type), "", false, literal.andThen(Optional::of));
    }

    static Value withoutLiteral(Class<?> type, String dataType) {
        return new Value(JavaType.of(type), dataType, false, text -> Optional.empty());
    }

    static Value listOf(Value item) {
        return new Value(JavaType.listOf(item.type), item.dataType, true, text -> Optional.empty());
    }
}
