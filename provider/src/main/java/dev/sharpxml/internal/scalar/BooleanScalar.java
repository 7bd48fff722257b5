package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.Words;
import javax.xml.namespace.QName;

final class BooleanScalar extends PrimitiveScalar {

    private static final long TRUE = 't' | 'r' << 8 | 'u' << 16 | 'e' << 24;
    private static final long FALSE = 'f' | 'a' << 8 | 'l' << 16 | 's' << 24 | (long) 'e' << 32;

    BooleanScalar() {
        super(new QName(Uris.XSD, "boolean"), boolean.class);
    }

    @Override
    public int printBits(long bits, ValueRules rules, byte[] out, int at) {
        // Without a branch, which could not be predicted.
        int isTrue = (int) bits;
        Words.put(out, at, FALSE + isTrue * (TRUE - FALSE));
        return at + "false".length() - isTrue;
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
