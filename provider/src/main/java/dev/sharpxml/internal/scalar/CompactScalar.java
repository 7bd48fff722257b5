package dev.sharpxml.internal.scalar;

import java.nio.charset.StandardCharsets;
import javax.xml.namespace.QName;

/** A scalar whose text is short ASCII that needs no escaping, and so is printed straight into the output. */
public abstract class CompactScalar extends Scalar {

    /** The most bytes that one value takes. */
    public static final int LONGEST = 64;

    CompactScalar(QName typeName) {
        super(typeName, Space.PADDING);
    }

    CompactScalar(String xsdType) {
        super(xsdType, Space.PADDING);
    }

    /** Prints {@code value} at {@code at}, and returns where it ends. */
    public abstract int print(Object value, ValueRules rules, byte[] out, int at);

    @Override
    public final String format(Object value, ValueRules rules) {
        byte[] out = new byte[LONGEST];
        return new String(out, 0, print(value, rules, out, 0), StandardCharsets.ISO_8859_1);
    }
}
