package dev.sharpxml.importer.internal.assembly.code;

import dev.sharpxml.importer.internal.assembly.mapping.Bean;
import dev.sharpxml.importer.internal.assembly.mapping.BeanProperty;
import dev.sharpxml.importer.internal.assembly.mapping.Beans;
import dev.sharpxml.importer.internal.assembly.rules.KnownTypes;
import dev.sharpxml.importer.internal.evaluation.Logic;
import dev.sharpxml.importer.internal.evaluation.Numbers;
import dev.sharpxml.importer.internal.evaluation.Relation;
import dev.sharpxml.importer.internal.evaluation.Value;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.Opcode;
import dev.sharpxml.importer.internal.metadata.TypeDefinition;
import dev.sharpxml.importer.internal.source.Code;
import dev.sharpxml.importer.internal.source.JavaNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a condition as a person would: with each negation moved inward, and each test for null before its use. */
final class TestCode {

    private static final Set<Long> ORDINAL = Set.of(0L, 2L, 4L);

    private final Operands operands;
    private final ComparisonCode comparisons;

    TestCode(Beans beans, Bean bean, Predicate<BeanProperty> isOptional) {
        this.operands = new Operands(beans, bean, isOptional);
        this.comparisons = new ComparisonCode(beans.types(), operands, this);
    }

    Code of(Value test) {
        return of(test, false, Set.of()).code();
    }

    /** @param present the {@code Nullable}s that are known to have a value here */
    Expression of(Value test, boolean negated, Set<Value> present) {
        if (test instanceof Value.Constant) {
            return Expression.primary("$L", test.isInteger(0) == negated);
        }
        if (test instanceof Value.Not not) {
            return of(not.operand(), !negated, present);
        }
        if (test instanceof Value.Junction junction) {
            return junction(junction, negated, present);
        }
        if (test instanceof Value.Comparison comparison) {
            return comparisons.of(comparison, negated, present);
        }
        Expression known = test instanceof Value.Call call ? call(call, negated, present) : null;
        if (known != null) {
            return known;
        }
        Operands.Operand flag = operands.of(test, present);
        if (!flag.type().equals(ClrType.BOOLEAN)) {
            throw new Untranslatable(test);
        }
        return flag.expression().negatedIf(negated);
    }

    /** Compilers ask whether a {@code Nullable} has a value only after they have compared that value. */
    private Expression junction(Value.Junction junction, boolean negated, Set<Value> outer) {
        Set<Value> ordered = new LinkedHashSet<>();
        for (Value term : junction.operands()) {
            Value test = term instanceof Value.Not not ? not.operand() : term;
            (test instanceof Value.Junction ? Stream.<Value>empty() : test.withAllOperands())
                    .flatMap(part -> Operands.nullableIn(part, "GetValueOrDefault").stream())
                    .forEach(used -> junction.operands().stream()
                            .filter(other -> guarded(other, junction).equals(Optional.of(used)))
                            .forEach(ordered::add));
            ordered.add(term);
        }
        Set<Value> present = new HashSet<>(outer);
        List<Expression> terms = new ArrayList<>();
        for (Value term : ordered) {
            terms.add(of(term, negated, present));
            guarded(term, junction).ifPresent(present::add);
        }
        return Expression.join(junction.isAnd() != negated, terms);
    }

    /** The {@code Nullable} that has a value wherever a junction gets past this term. */
    private static Optional<Value> guarded(Value term, Value.Junction junction) {
        return Operands.nullableIn(junction.isAnd() ? term : Logic.not(term), "get_HasValue");
    }

    private @Nullable Expression call(Value.Call call, boolean negated, Set<Value> present) {
        Value first = call.operand(0);
        int count = call.operands().size();
        return switch (call.method().owner().fullName() + "." + call.method().name()) {
            case "System.Nullable`1.get_HasValue" ->
                operands.raw(first, present).expression().isNull(!negated);
            case "System.String.IsNullOrEmpty" -> nullOr(operands.string(first, present), "isEmpty()", negated);
            case "System.String.IsNullOrWhiteSpace" -> nullOr(operands.string(first, present), "isBlank()", negated);
            case "System.String.StartsWith",
                    "System.String.EndsWith",
                    "System.String.Contains",
                    "System.String.Equals" -> ofStrings(call, negated, present);
            case "System.Linq.Enumerable.Any" -> count == 1 ? isEmpty(first, !negated, present) : null;
            case "System.Double.IsNaN", "System.Single.IsNaN" -> ofFloat("isNaN", first, negated, present);
            case "System.Double.IsInfinity", "System.Single.IsInfinity" ->
                ofFloat("isInfinite", first, negated, present);
            case "System.Double.IsFinite", "System.Single.IsFinite" -> ofFloat("isFinite", first, negated, present);
            case "System.Enum.HasFlag" -> {
                Value mask = unboxed(call.operand(1));
                yield of(
                        Logic.compare(Relation.EQUAL, Numbers.apply(Opcode.AND, unboxed(first), mask), mask, false),
                        negated,
                        present);
            }
            case "System.Object.Equals",
                    "System.Enum.Equals",
                    "System.Double.Equals",
                    "System.Single.Equals",
                    "System.Collections.Generic.EqualityComparer`1.Equals" -> {
                Value left = unboxed(call.operand(Math.max(0, count - 2)));
                Value right = unboxed(call.operand(Math.max(0, count - 1)));
                boolean byValue = count >= 2
                        && Operands.isConstant(right)
                        && !left.type().equals(ClrType.OBJECT)
                        && !isNaN(right);
                yield byValue ? of(Logic.compare(Relation.EQUAL, left, right, false), negated, present) : null;
            }
            default ->
                call.method().name().equals("Contains")
                                && count == 2
                                && KnownTypes.holdsItems(call.method().owner())
                        ? contains(call, negated, present)
                        : null;
        };
    }

    Expression isEmpty(Value container, boolean negated, Set<Value> present) {
        Operands.Operand items = operands.container(container, present);
        return items.hasIsEmpty()
                ? items.expression().dot("isEmpty()").negatedIf(negated)
                : items.expression().dot("length").compared(negated ? ">" : "==", Expression.primary("0"));
    }

    static Expression nullOr(Expression subject, String test, boolean negated) {
        return Expression.join(
                negated, List.of(subject.isNull(negated), subject.dot(test).negatedIf(negated)));
    }

    private @Nullable Expression ofStrings(Value.Call call, boolean negated, Set<Value> present) {
        boolean equality = call.method().name().equals("Equals");
        boolean ignoresCase = call.operands().size() == 3 && !ORDINAL.contains(ScalarCode.integer(call.operand(2)));
        if (call.operands().size() > 3
                || (ignoresCase && !equality)
                || call.operand(1).text().isEmpty()) {
            return null;
        }
        Expression subject = operands.string(call.operand(0), present);
        Expression text = operands.string(call.operand(1), present);
        return (equality
                        ? text.dot("$N($L)", ignoresCase ? "equalsIgnoreCase" : "equals", subject.code())
                        : subject.dot("$N($L)", JavaNames.member(call.method().name()), text.code()))
                .negatedIf(negated);
    }

    private Expression ofFloat(String method, Value value, boolean negated, Set<Value> present) {
        Operands.Operand number = operands.of(value, present);
        Operands.number(number, value);
        return Expression.primary(
                        "$T.$N($L)", Double.class, method, number.expression().code())
                .negatedIf(negated);
    }

    /** Only for the items that are equal in Java when they are in .NET. */
    private @Nullable Expression contains(Value.Call call, boolean negated, Set<Value> present) {
        ClrType item = call.method().parameters().get(0);
        TypeDefinition definition = item.definition();
        if (!item.equals(ClrType.STRING)
                && !item.equals(ClrType.INT32)
                && !(definition != null && definition.isEnum())) {
            return null;
        }
        Code wanted =
                operands.beside(call.operand(1), item, present).expression().code();
        Operands.Operand list = operands.container(call.operand(0), present);
        return list.hasIsEmpty() ? list.expression().dot("contains($L)", wanted).negatedIf(negated) : null;
    }

    private static boolean isNaN(Value value) {
        return value.equals(new Value.Constant(Double.NaN));
    }

    private static Value unboxed(Value value) {
        return value instanceof Value.Boxed boxed ? boxed.operand() : value;
    }
}
