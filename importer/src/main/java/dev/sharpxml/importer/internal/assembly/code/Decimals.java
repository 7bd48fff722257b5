package dev.sharpxml.importer.internal.assembly.code;

import dev.sharpxml.importer.internal.assembly.rules.Scalar;
import dev.sharpxml.importer.internal.evaluation.Value;
import dev.sharpxml.importer.internal.evaluation.Values;
import dev.sharpxml.importer.internal.source.Code;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;

/** Works out a {@code decimal}, with its scale, which shows in the XML. */
final class Decimals {

    private static final BigDecimal MAX = new BigDecimal("79228162514264337593543950335");
    private static final int MAX_SCALE = 28;

    private Decimals() {}

    static BigDecimal of(Value value) {
        List<Value> operands = value.operands();
        boolean converted =
                value instanceof Value.Call call && call.method().name().equals("ToDecimal");
        BigDecimal result = switch (converted ? ".ctor" : ScalarCode.origin(value, Scalar.DECIMAL)) {
            case "default", "Zero" -> BigDecimal.ZERO;
            case "One" -> BigDecimal.ONE;
            case "MinusOne" -> BigDecimal.ONE.negate();
            case "MaxValue" -> MAX;
            case "MinValue" -> MAX.negate();
            case ".ctor", "op_Implicit", "op_Explicit" -> operands.size() == 5 ? ofParts(operands) : ofNumber(value);
            case "Parse" -> new BigDecimal(ScalarCode.text(operand(value, 0)).strip());
            case "op_UnaryNegation", "Negate" -> of(operand(value, 0)).negate();
            case "op_Addition", "Add" -> of(operand(value, 0)).add(of(operand(value, 1)));
            case "op_Subtraction", "Subtract" -> of(operand(value, 0)).subtract(of(operand(value, 1)));
            case "op_Multiply", "Multiply" -> of(operand(value, 0)).multiply(of(operand(value, 1)));
            default -> throw new Untranslatable(value);
        };
        if (Math.abs(result.scale()) > MAX_SCALE || result.unscaledValue().bitLength() > 96) {
            throw new Untranslatable(value);
        }
        return result;
    }

    static Code code(BigDecimal number) {
        if (number.scale() == 0 && (number.signum() == 0 || number.compareTo(BigDecimal.ONE) == 0)) {
            return Code.of("$T.$N", BigDecimal.class, number.signum() == 0 ? "ZERO" : "ONE");
        }
        return Code.of("new $T($S)", BigDecimal.class, number.toPlainString());
    }

    private static Value operand(Value value, int index) {
        return value instanceof Value.Call call ? call.operand(index) : Values.NULL;
    }

    /** Three words from the lowest, the sign and the scale. */
    private static BigDecimal ofParts(List<Value> parts) {
        BigInteger digits = BigInteger.ZERO;
        for (int word = 2; word >= 0; word--) {
            digits = digits.shiftLeft(32).or(BigInteger.valueOf(ScalarCode.integer(parts.get(word)) & 0xFFFFFFFFL));
        }
        return new BigDecimal(
                parts.get(3).isInteger(0) ? digits : digits.negate(), (int) ScalarCode.integer(parts.get(4)) & 0xFF);
    }

    private static BigDecimal ofNumber(Value value) {
        if (!(value instanceof Value.Call call) || call.method().parameters().size() != 1) {
            throw new Untranslatable(value);
        }
        Scalar from = Scalar.of(call.method().parameters().get(0));
        if (from != null && from.isFloat()) {
            // .NET keeps the digits that the type is sure of.
            MathContext digits = new MathContext(from == Scalar.FLOAT ? 7 : 15);
            return new BigDecimal(new BigDecimal(ScalarCode.number(call.operand(0)), digits)
                    .stripTrailingZeros()
                    .toPlainString());
        }
        long bits = ScalarCode.integer(call.operand(0));
        return from == Scalar.ULONG
                ? new BigDecimal(Long.toUnsignedString(bits))
                : BigDecimal.valueOf(from == Scalar.UINT ? bits & 0xFFFFFFFFL : bits);
    }
}
