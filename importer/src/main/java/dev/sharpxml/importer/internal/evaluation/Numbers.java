package dev.sharpxml.importer.internal.evaluation;

import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.Opcode;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** IL's arithmetic, done where the operands are known. */
public final class Numbers {

    private Numbers() {}

    public static Value apply(Opcode operator, Value left, Value right) {
        if (left instanceof Value.Constant one
                && one.value() instanceof Number a
                && right instanceof Value.Constant other
                && other.value() instanceof Number b) {
            Number result = a instanceof Double || b instanceof Double
                    ? ofFloats(operator, a.doubleValue(), b.doubleValue())
                    : ofIntegers(operator, a, b);
            if (result != null) {
                return new Value.Constant(result);
            }
        }
        boolean logical = left.type().equals(ClrType.BOOLEAN) || right.type().equals(ClrType.BOOLEAN);
        if (logical && (operator == Opcode.AND || operator == Opcode.OR)) {
            return Logic.join(operator == Opcode.AND, List.of(Logic.truth(left), Logic.truth(right)));
        }
        if (logical && operator == Opcode.XOR) {
            return Logic.not(Logic.compare(Relation.EQUAL, left, right, false));
        }
        return new Value.Arithmetic(operator, left, right);
    }

    public static Value convert(Opcode operator, Value value) {
        if (!(value instanceof Value.Constant constant && constant.value() instanceof Number number)) {
            return value instanceof Value.Length && operator == Opcode.CONV_I4
                    ? value
                    : new Value.Conversion(operator, value);
        }
        long bits = number.longValue();
        return new Value.Constant(
                switch (operator) {
                    case CONV_I1 -> Integer.valueOf((byte) bits);
                    case CONV_I2 -> Integer.valueOf((short) bits);
                    case CONV_U1 -> Integer.valueOf((int) bits & 0xFF);
                    case CONV_U2 -> Integer.valueOf((int) bits & 0xFFFF);
                    case CONV_I8 -> Long.valueOf(bits);
                    case CONV_U8 -> Long.valueOf(unsigned(number));
                    case CONV_R4 -> Double.valueOf(number.floatValue());
                    case CONV_R8 -> Double.valueOf(number.doubleValue());
                    case CONV_R_UN -> Double.valueOf(Long.toUnsignedString(unsigned(number)));
                    default -> Integer.valueOf((int) bits);
                });
    }

    static boolean compare(Relation relation, Number a, Number b, boolean unsigned) {
        if (a instanceof Double || b instanceof Double) {
            double left = a.doubleValue();
            double right = b.doubleValue();
            boolean unordered = Double.isNaN(left) || Double.isNaN(right);
            return unordered ? unsigned : relation.holds(left == right ? 0 : Double.compare(left, right));
        }
        return relation.holds(
                unsigned ? Long.compareUnsigned(unsigned(a), unsigned(b)) : Long.compare(a.longValue(), b.longValue()));
    }

    private static long unsigned(Number number) {
        return number instanceof Integer small ? Integer.toUnsignedLong(small) : number.longValue();
    }

    private static @Nullable Number ofFloats(Opcode operator, double a, double b) {
        return switch (operator) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> a / b;
            case REM -> a % b;
            default -> null;
        };
    }

    private static @Nullable Number ofIntegers(Opcode operator, Number left, Number right) {
        long a = left.longValue();
        long b = right.longValue();
        if (b == 0
                && EnumSet.of(Opcode.DIV, Opcode.DIV_UN, Opcode.REM, Opcode.REM_UN)
                        .contains(operator)) {
            return null;
        }
        boolean wide = left instanceof Long || right instanceof Long;
        long distance = wide ? b & 63 : b & 31;
        long result = switch (operator) {
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case DIV -> a / b;
            case REM -> a % b;
            case DIV_UN -> Long.divideUnsigned(unsigned(left), unsigned(right));
            case REM_UN -> Long.remainderUnsigned(unsigned(left), unsigned(right));
            case AND -> a & b;
            case OR -> a | b;
            case SHL -> a << distance;
            case SHR -> a >> distance;
            case SHR_UN -> unsigned(left) >>> distance;
            default -> a ^ b;
        };
        if (wide) {
            return result;
        }
        return (int) result;
    }
}
