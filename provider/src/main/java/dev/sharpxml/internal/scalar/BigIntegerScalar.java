package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.ValueException;
import java.math.BigInteger;
import java.util.function.Predicate;

/** {@link BigInteger} as one of XSD's whole numbers, such as {@code unsignedLong}. */
final class BigIntegerScalar extends Scalar {

    private final Predicate<BigInteger> inRange;
    private final String description;

    BigIntegerScalar(String xsdType, Predicate<BigInteger> inRange) {
        super(xsdType, Space.PADDING);
        this.inRange = inRange;
        this.description = withArticle(xsdType);
    }

    @Override
    public String format(Object value, ValueRules rules) {
        if (!inRange.test((BigInteger) value)) {
            throw new ValueException(Quotes.name(value.toString()) + " is not " + description);
        }
        return value.toString();
    }

    @Override
    Object parse(Text text) {
        Numeral numeral = new Numeral();
        if (!numeral.scan(text) || numeral.hasExponent || text.toString().contains(".")) {
            throw text.expected(description);
        }
        BigInteger value = new BigInteger(text.toString());
        if (!inRange.test(value)) {
            throw text.expected(description, ", which is out of range");
        }
        return value;
    }
}
