package dev.sharpxml.importer.internal.evaluation;

import dev.sharpxml.importer.internal.metadata.ClrType;
import java.util.List;

/** Builds tests in their simplest form, and turns a method's branches back into one expression. */
public final class Logic {

    private Logic() {}

    /** What a method that returns a {@code bool} returns. */
    public static Value conditionOf(Outcome outcome) {
        if (outcome instanceof Outcome.Branch branch) {
            return choose(branch.test(), conditionOf(branch.whenTrue()), conditionOf(branch.whenFalse()));
        }
        Outcome.End end = (Outcome.End) outcome;
        if (end.obstacle() != null) {
            return new Value.Unknown(end.obstacle());
        }
        if (end.effects().isEmpty()) {
            return truth(end.result());
        }
        return new Value.Unknown(
                end.effects().get(0) instanceof Outcome.Invocation invocation
                        ? invocation.call().method().toString()
                        : "an assignment");
    }

    public static Value not(Value test) {
        if (test instanceof Value.Constant) {
            return Values.of(test.isInteger(0));
        }
        return test instanceof Value.Not not ? not.operand() : new Value.Not(test);
    }

    public static Value compare(Relation relation, Value left, Value right, boolean unsigned) {
        if (left instanceof Value.Constant one && right instanceof Value.Constant other) {
            return Values.of(
                    (one.value() instanceof Number a && other.value() instanceof Number b)
                            ? Numbers.compare(relation, a, b, unsigned)
                            : one.equals(other));
        }
        if (isLiteral(left) && !isLiteral(right)) {
            return compare(relation.mirrored(), right, left, unsigned);
        }
        boolean withZero = right.isInteger(0) || right.equals(Values.NULL);
        if (withZero && unsigned && relation == Relation.GREATER) {
            return not(compare(Relation.EQUAL, left, right, false));
        }
        if (withZero && unsigned && relation == Relation.LESS_OR_EQUAL) {
            return compare(Relation.EQUAL, left, right, false);
        }
        if (right.isInteger(0) && left instanceof Value.Call call && Library.isOrdering(call)) {
            return compare(relation, call.operand(0), call.operand(1), false);
        }
        return relation == Relation.EQUAL
                ? equality(left, right)
                : new Value.Comparison(relation, left, right, unsigned);
    }

    /** Joins tests with {@code &&} or with {@code ||}. */
    public static Value join(boolean isAnd, List<Value> tests) {
        List<Value> terms = tests.stream()
                .flatMap(test -> terms(isAnd, test).stream())
                .distinct()
                .toList();
        if (terms.contains(Values.of(!isAnd))) {
            return Values.of(!isAnd);
        }
        return terms.isEmpty() ? Values.of(isAnd) : terms.size() == 1 ? terms.get(0) : new Value.Junction(isAnd, terms);
    }

    /** Whether a value is neither zero nor null, as a branch tests it. */
    static Value truth(Value value) {
        if (value.type().equals(ClrType.BOOLEAN)) {
            return value;
        }
        boolean isNumber = value.integer().isPresent()
                || value instanceof Value.Conversion
                || value instanceof Value.Arithmetic
                || (value.type().isValueType() && !(value instanceof Value.Cast));
        return not(compare(Relation.EQUAL, value, isNumber ? Values.FALSE : Values.NULL, false));
    }

    private static boolean isLiteral(Value value) {
        return value instanceof Value.Constant || value instanceof Value.Null;
    }

    private static Value equality(Value left, Value right) {
        if (left.type().equals(ClrType.BOOLEAN) && right.integer().isPresent()) {
            return right.isInteger(0) ? not(left) : left;
        }
        if (right.equals(Values.NULL) && (isLiteral(left) || isObject(left))) {
            return Values.of(left.equals(Values.NULL));
        }
        if ((left.equals(Values.NULL) && isLiteral(right)) || (left instanceof Instance && right instanceof Instance)) {
            return Values.of(left.equals(right));
        }
        return new Value.Comparison(Relation.EQUAL, left, right, false);
    }

    private static boolean isObject(Value value) {
        return value instanceof Instance
                || value instanceof Value.This
                || (value instanceof Value.Call call && call.method().isConstructor())
                || (value instanceof Value.Boxed boxed && boxed.operand() instanceof Value.Constant);
    }

    /** C#'s {@code test ? yes : no}. Paths that meet again end in the same terms, which are taken out. */
    private static Value choose(Value test, Value yes, Value no) {
        if (yes.equals(no)) {
            return yes;
        }
        if (yes instanceof Value.Constant) {
            return yes.equals(Values.TRUE) ? join(false, List.of(test, no)) : join(true, List.of(not(test), no));
        }
        if (no instanceof Value.Constant) {
            return choose(not(test), no, yes);
        }
        for (boolean isAnd : List.of(true, false)) {
            List<Value> left = terms(isAnd, yes);
            List<Value> right = terms(isAnd, no);
            Value last = left.get(left.size() - 1);
            if (last.equals(right.get(right.size() - 1))) {
                Value rest = choose(
                        test,
                        join(isAnd, left.subList(0, left.size() - 1)),
                        join(isAnd, right.subList(0, right.size() - 1)));
                return join(isAnd, List.of(rest, last));
            }
        }
        return join(false, List.of(join(true, List.of(test, yes)), join(true, List.of(not(test), no))));
    }

    private static List<Value> terms(boolean isAnd, Value test) {
        if (test instanceof Value.Junction junction && junction.isAnd() == isAnd) {
            return junction.operands();
        }
        return test.equals(Values.of(isAnd)) ? List.of() : List.of(test);
    }
}
