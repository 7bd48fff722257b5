package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.support.Uris;
import javax.xml.namespace.QName;

final class BooleanScalar extends PrimitiveScalar {

    BooleanScalar() {
        super(new QName(Uris.XSD, "boolean"), boolean.class);
    }

    @Override
    public int printBits(long bits, ValueRules rules, byte[] out, int at) {
        return bits != 0 ? Digits.ascii("true", out, at) : Digits.ascii("false", out, at);
    }

    @Override
    long parseBits(Text text) {
        if (text.is("true") || text.is("1")) {
            return 1;
        }
        if (text.is("false") || text.is("0") || text.isLoosely("false")) {
            return 0;
        }
        if (text.isLoosely("true")) {
            return 1;
        }
        throw text.expected("a boolean (true, false, 1 or 0)");
    }
}
