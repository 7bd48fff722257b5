package dev.sharpxml.importer.internal.assembly.code;

import dev.sharpxml.importer.internal.assembly.mapping.JavaTypes;
import dev.sharpxml.importer.internal.assembly.rules.Scalar;
import dev.sharpxml.importer.internal.assembly.rules.TypeKind;
import dev.sharpxml.importer.internal.evaluation.Logic;
import dev.sharpxml.importer.internal.evaluation.Numbers;
import dev.sharpxml.importer.internal.evaluation.Relation;
import dev.sharpxml.importer.internal.evaluation.Value;
import dev.sharpxml.importer.internal.evaluation.Values;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.Opcode;
import dev.sharpxml.importer.internal.source.Code;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;

/** Writes a comparison by the type of what is compared, since Java has operators only for its primitives. */
record ComparisonCode(JavaTypes types, Operands operands, TestCode tests) {

    private static final Expression ZERO = Expression.primary("0");

    Expression of(Value.Comparison comparison, boolean negated, Set<Value> present) {
        Value left = comparison.left();
        Value right = comparison.right();
        if (Operands.isConstant(left)) {
            if (Operands.isConstant(right)) {
                throw new Untranslatable(comparison);
            }
            return of(comparison.mirrored(), negated, present);
        }
        boolean equality = comparison.relation() == Relation.EQUAL;
        if (equality && right.equals(Values.NULL)) {
            return isNull(left, negated, present);
        }
        if (equality
                && left instanceof Value.Call call
                && call.method().name().equals("CompareString")
                && right.isInteger(0)) {
            return ofVisualBasicStrings(call, negated, present);
        }
        if (equality && left.type().equals(ClrType.BOOLEAN)) {
            return ofTruths(left, right, negated, present);
        }
        Optional<Boolean> asksEmpty = Operands.counted(left).flatMap(counted -> asksEmpty(comparison));
        if (asksEmpty.isPresent()) {
            return tests.isEmpty(Operands.counted(left).orElseThrow(), asksEmpty.get() == negated, present);
        }
        Value subject = subjectOf(left);
        if (types.model().typeKind(subject.type()) instanceof TypeKind.Enumeration enumeration) {
            return ofEnum(
                    comparison,
                    subject,
                    new EnumCode(types, subject.type().withoutNullable(), enumeration),
                    negated,
                    present);
        }
        return ofScalars(comparison, negated, present);
    }

    private Expression isNull(Value value, boolean negated, Set<Value> present) {
        if (value instanceof Value.Cast cast) {
            Code subject = operands.raw(cast.operand(), present).expression().within(Expression.Precedence.UNARY);
            return Expression.of(Expression.Precedence.COMPARISON, "$L instanceof $T", subject, operands.classFor(cast))
                    .negatedIf(!negated);
        }
        Operands.Operand operand = operands.raw(value, present);
        return operand.isBox() ? operand.expression().isNull(negated) : Expression.primary("$L", negated);
    }

    /** Where both sides may be {@code Boolean}s, {@code ==} would compare them as objects. */
    private Expression ofTruths(Value left, Value right, boolean negated, Set<Value> present) {
        Expression one = tests.of(left, false, present);
        Expression other = tests.of(right, false, present);
        boolean mayBeBoxes = one.precedence() == Expression.Precedence.PRIMARY
                && other.precedence() == Expression.Precedence.PRIMARY;
        return mayBeBoxes
                ? Expression.primary("$T.equals($L, $L)", Objects.class, one.code(), other.code())
                        .negatedIf(negated)
                : one.compared(negated ? "!=" : "==", other);
    }

    /** To Visual Basic, Nothing equals the empty string. */
    private Expression ofVisualBasicStrings(Value.Call call, boolean negated, Set<Value> present) {
        boolean swapped = Operands.isConstant(call.operand(0));
        Expression subject = operands.string(call.operand(swapped ? 1 : 0), present);
        Value other = call.operand(swapped ? 0 : 1);
        String text = other.equals(Values.NULL) ? "" : ScalarCode.text(other);
        return text.isEmpty()
                ? TestCode.nullOr(subject, "isEmpty()", negated)
                : Expression.primary(
                                "$S.$N($L)",
                                text,
                                call.operand(2).isInteger(0) ? "equals" : "equalsIgnoreCase",
                                subject.code())
                        .negatedIf(negated);
    }

    /** Whether a test of a size holds just when that is 0 (true), or just when it is not (false). */
    private static Optional<Boolean> asksEmpty(Value.Comparison comparison) {
        long bound = comparison.right().integer().orElse(-1);
        return switch (comparison.relation()) {
            case EQUAL, LESS_OR_EQUAL, GREATER ->
                bound == 0 ? Optional.of(comparison.relation() != Relation.GREATER) : Optional.empty();
            case LESS, GREATER_OR_EQUAL ->
                bound == 1 ? Optional.of(comparison.relation() == Relation.LESS) : Optional.empty();
        };
    }

    /** The one value that arithmetic with constants is done on. */
    private static Value subjectOf(Value value) {
        boolean wraps = value instanceof Value.Conversion
                || (value instanceof Value.Arithmetic arithmetic && arithmetic.right() instanceof Value.Constant);
        return wraps ? subjectOf(value.operands().get(0)) : value;
    }

    /** The same arithmetic, done on a number. */
    private static Value withSubject(Value value, Value number) {
        if (value instanceof Value.Conversion conversion) {
            return Numbers.convert(conversion.operator(), withSubject(conversion.operand(), number));
        }
        return value instanceof Value.Arithmetic arithmetic && arithmetic.right() instanceof Value.Constant
                ? Numbers.apply(arithmetic.operator(), withSubject(arithmetic.left(), number), arithmetic.right())
                : number;
    }

    private Expression ofEnum(
            Value.Comparison comparison, Value subject, EnumCode constants, boolean negated, Set<Value> present) {
        Value left = comparison.left();
        Value right = comparison.right();
        boolean equality = comparison.relation() == Relation.EQUAL;
        boolean isFlags = constants.typeKind().isFlags();
        if (!isFlags
                && right.integer().isPresent()
                && !(subject instanceof Value.Arithmetic)
                && (subject.operands().size() == 1
                        || present.contains(subject.operands().get(0)))) {
            LongPredicate holds = number -> Logic.compare(
                            comparison.relation(),
                            withSubject(
                                    left,
                                    constants.typeKind().isWide()
                                            ? new Value.Constant(number)
                                            : new Value.Constant((int) number)),
                            right,
                            comparison.unsigned())
                    .equals(Values.TRUE);
            return constants.oneOf(
                    operands.raw(subject, present).expression(),
                    holds,
                    operands.nullMeansZero(subject, present),
                    negated);
        }
        Expression value = operands.of(subject, present).expression();
        if (isFlags
                && equality
                && left instanceof Value.Arithmetic masked
                && masked.operator() == Opcode.AND
                && masked.left().equals(subject)) {
            return constants.masked(value, ScalarCode.integer(masked.right()), ScalarCode.integer(right), negated);
        }
        if (isFlags
                && left.equals(subject)
                && right.isInteger(0)
                && (equality || comparison.relation() == Relation.GREATER)) {
            return value.dot("isEmpty()").negatedIf(negated == equality);
        }
        Operands.Operand other = operands.beside(right, constants.type(), present);
        if (!equality || !left.equals(subject) || !other.type().equals(constants.type())) {
            throw new Untranslatable("arithmetic on " + constants.type());
        }
        return isFlags
                ? value.dot("equals($L)", other.expression().code()).negatedIf(negated)
                : value.compared(negated ? "!=" : "==", other.expression());
    }

    private Expression ofScalars(Value.Comparison comparison, boolean negated, Set<Value> present) {
        Operands.Operand left = operands.of(comparison.left(), present);
        Scalar scalar = Scalar.of(left.type());
        if (scalar == null || scalar == Scalar.BYTES) {
            throw new Untranslatable("a comparison of two " + left.type() + "s");
        }
        boolean isPrimitive = JavaTypes.classOf(scalar).isPrimitive();
        if (comparison.unsigned()
                && isPrimitive
                && !scalar.isFloat()
                && (comparison.left() instanceof Value.Arithmetic || !(scalar.isUnsigned() || scalar == Scalar.CHAR))) {
            return tests.of(range(comparison), negated, present);
        }
        Operands.Operand right = operands.beside(comparison.right(), left.type(), present);
        if (isPrimitive) {
            Operands.number(left, comparison);
            Operands.number(right, comparison);
            return ofNumbers(left, right, comparison, scalar.isFloat(), negated);
        }
        if (!right.type().equals(left.type())) {
            throw new Untranslatable(comparison);
        }
        return ofObjects(left.expression(), right.expression(), comparison, scalar, negated);
    }

    /** {@code (uint) (x - low) <= width} is how compilers ask whether x is in a range. */
    private static Value range(Value.Comparison comparison) {
        Value subject = comparison.left();
        long low = 0;
        if (subject instanceof Value.Arithmetic offset && offset.operator() == Opcode.SUB) {
            subject = offset.left();
            low = ScalarCode.integer(offset.right());
        }
        long width = ScalarCode.integer(comparison.right());
        if (width < 0 || comparison.relation() == Relation.EQUAL) {
            throw new Untranslatable("a comparison of unsigned numbers");
        }
        boolean below = comparison.relation().holds(-1);
        long high = low + width - (comparison.relation().holds(0) == below ? 0 : 1);
        Value within = Logic.join(
                true,
                List.of(
                        new Value.Comparison(Relation.GREATER_OR_EQUAL, subject, new Value.Constant(low), false),
                        new Value.Comparison(Relation.LESS_OR_EQUAL, subject, new Value.Constant(high), false)));
        return below ? within : Logic.not(within);
    }

    /** With a NaN, {@code !(a > b)} is not {@code a <= b}. */
    private static Expression ofNumbers(
            Operands.Operand left,
            Operands.Operand right,
            Value.Comparison comparison,
            boolean isFloat,
            boolean negated) {
        Relation relation = comparison.relation();
        Expression first = left.isBox() && right.isBox() && relation == Relation.EQUAL
                ? left.expression()
                        .dot(
                                isFloat
                                        ? "doubleValue()"
                                        : Scalar.of(left.type()) == Scalar.CHAR ? "charValue()" : "longValue()")
                : left.expression();
        if (!isFloat || relation == Relation.EQUAL) {
            return first.compared(operator(relation, negated), right.expression());
        }
        return first.compared(operator(relation, comparison.unsigned()), right.expression())
                .negatedIf(negated != comparison.unsigned());
    }

    private static Expression ofObjects(
            Expression left, Expression right, Value.Comparison comparison, Scalar scalar, boolean negated) {
        Relation relation = comparison.relation();
        boolean isConstant = Operands.isConstant(comparison.right());
        if (scalar == Scalar.DECIMAL || scalar == Scalar.ULONG) {
            boolean withZero = isConstant
                    && (scalar == Scalar.ULONG
                            ? comparison.right().isInteger(0)
                            : Decimals.of(comparison.right()).signum() == 0);
            return (withZero ? left.dot("signum()") : left.dot("compareTo($L)", right.code()))
                    .compared(operator(relation, negated), ZERO);
        }
        if (scalar == Scalar.STRING || scalar == Scalar.GUID || scalar == Scalar.QUALIFIED_NAME) {
            if (relation != Relation.EQUAL) {
                throw new Untranslatable("the order of two " + scalar.fullName() + "s");
            }
            return (isConstant
                            ? right.dot("equals($L)", left.code())
                            : Expression.primary("$T.equals($L, $L)", Objects.class, left.code(), right.code()))
                    .negatedIf(negated);
        }
        if (scalar == Scalar.DATE_TIME) {
            // .NET compares DateTimes without their kinds.
            Expression other = isConstant
                    ? Expression.primary("$L", DateCode.withoutKind(comparison.right()))
                    : right.dot("toLocalDateTime()");
            return ofTimes(left.dot("toLocalDateTime()"), other, relation, "equals", negated);
        }
        return scalar == Scalar.TIME_SPAN
                ? left.dot("compareTo($L)", right.code()).compared(operator(relation, negated), ZERO)
                : ofTimes(left, right, relation, scalar == Scalar.DATE_TIME_OFFSET ? "isEqual" : "equals", negated);
    }

    private static Expression ofTimes(
            Expression left, Expression right, Relation relation, String equality, boolean negated) {
        return switch (relation) {
            case EQUAL -> left.dot("$N($L)", equality, right.code()).negatedIf(negated);
            case LESS, GREATER_OR_EQUAL ->
                left.dot("isBefore($L)", right.code()).negatedIf(negated == (relation == Relation.LESS));
            case GREATER, LESS_OR_EQUAL ->
                left.dot("isAfter($L)", right.code()).negatedIf(negated == (relation == Relation.GREATER));
        };
    }

    private static String operator(Relation relation, boolean negated) {
        return switch (relation) {
            case EQUAL -> negated ? "!=" : "==";
            case LESS -> negated ? ">=" : "<";
            case LESS_OR_EQUAL -> negated ? ">" : "<=";
            case GREATER -> negated ? "<=" : ">";
            case GREATER_OR_EQUAL -> negated ? "<" : ">=";
        };
    }
}
