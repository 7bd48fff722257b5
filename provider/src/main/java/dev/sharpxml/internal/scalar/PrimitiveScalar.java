package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.support.Bits;
import javax.xml.namespace.QName;

/** A scalar for a primitive and its box. The primitive travels as {@link Bits}, and is never boxed. */
public abstract class PrimitiveScalar extends CompactScalar {

    private final Class<?> primitive;

    PrimitiveScalar(QName typeName, Class<?> primitive) {
        super(typeName);
        this.primitive = primitive;
    }

    public abstract int printBits(long bits, ValueRules rules, byte[] out, int at);

    abstract long parseBits(Text text);

    public final long readBits(Text text) {
        text.trim();
        return parseBits(text);
    }

    public final Object box(long bits) {
        return Bits.box(primitive, bits);
    }

    @Override
    public final int print(Object value, ValueRules rules, byte[] out, int at) {
        return printBits(Bits.of(value), rules, out, at);
    }

    @Override
    final Object parse(Text text) {
        return box(parseBits(text));
    }
}
