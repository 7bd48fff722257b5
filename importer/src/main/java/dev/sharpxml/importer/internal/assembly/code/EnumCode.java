package dev.sharpxml.importer.internal.assembly.code;

import dev.sharpxml.importer.internal.assembly.mapping.JavaTypes;
import dev.sharpxml.importer.internal.assembly.rules.TypeKind;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.source.Code;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongPredicate;

/** Writes the values of one enum, and tests of them. In Java, a number that has no constant is null. */
record EnumCode(JavaTypes types, ClrType type, TypeKind.Enumeration typeKind) {

    Code of(long number) {
        if (typeKind.isFlags()) {
            List<TypeKind.Constant> flags = flags(number);
            return flags.isEmpty()
                    ? Code.of("$T.noneOf($T.class)", EnumSet.class, types.literal(type))
                    : Code.of(
                            "$T.of($L)",
                            EnumSet.class,
                            Code.join(", ", flags.stream().map(this::constant).toList()));
        }
        Optional<TypeKind.Constant> constant = typeKind.withNumber(stored(number));
        if (constant.isEmpty() && number != 0) {
            throw new Untranslatable("the number " + number + ", for which " + type + " has no constant");
        }
        return constant.map(this::constant).orElse(Code.of("null"));
    }

    /**
     * Compilers turn {@code is A or B} into arithmetic, so a test is tried on each constant.
     *
     * @param holds the test, for a number
     * @param mayBeNull whether null stands for 0 though a constant has that number
     */
    Expression oneOf(Expression subject, LongPredicate holds, boolean mayBeNull, boolean negated) {
        Map<Boolean, List<Code>> cases = Map.of(true, new ArrayList<>(), false, new ArrayList<>());
        Function<Boolean, List<Code>> where = answer -> Objects.requireNonNull(cases.get(answer));
        if (mayBeNull || typeKind.withNumber(0).isEmpty()) {
            where.apply(holds.test(0)).add(Code.of("null"));
        }
        types.constantsOf(type)
                .constants()
                .forEach(constant -> where.apply(holds.test(constant.number())).add(constant(constant)));
        boolean listMatches =
                where.apply(true).size() <= Math.max(2, where.apply(false).size())
                        && !where.apply(false).isEmpty();
        boolean differs = listMatches == negated;
        return Expression.join(
                differs,
                where.apply(listMatches).stream()
                        .map(constant -> subject.compared(differs ? "!=" : "==", Expression.primary("$L", constant)))
                        .toList());
    }

    /** C#'s {@code (flags & mask) == expected}, where all of the mask is expected or none of it. */
    Expression masked(Expression subject, long mask, long expected, boolean negated) {
        List<TypeKind.Constant> flags = flags(mask);
        if (expected != 0 && stored(expected) != stored(mask)) {
            throw new Untranslatable("a test of some bits of " + type);
        }
        if (flags.size() == 1) {
            return subject.dot("contains($L)", constant(flags.get(0))).negatedIf(negated != (expected == 0));
        }
        Expression test = expected == 0
                ? Expression.primary("$T.disjoint($L, $L)", Collections.class, subject.code(), of(mask))
                : subject.dot("containsAll($L)", of(mask));
        return test.negatedIf(negated);
    }

    private List<TypeKind.Constant> flags(long number) {
        return typeKind.flagsOf(stored(number))
                .orElseThrow(() -> new Untranslatable(
                        "the number " + number + ", which the flags of " + type + " do not make up"));
    }

    /** An array's data holds a {@code uint} as a positive number, where an instruction holds its bits. */
    private long stored(long number) {
        return typeKind.isWide() ? number : (int) number;
    }

    private Code constant(TypeKind.Constant constant) {
        return Code.of("$T.$N", types.literal(type), types.constantsOf(type).of(constant));
    }
}
