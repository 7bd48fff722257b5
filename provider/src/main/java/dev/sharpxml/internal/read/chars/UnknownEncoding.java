package dev.sharpxml.internal.read.chars;

import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.ValueException;

/** A document or its media type names an encoding that does not exist here. */
public final class UnknownEncoding extends ValueException {

    private static final long serialVersionUID = 1L;

    UnknownEncoding(String label) {
        super("the encoding " + Quotes.quote(label) + " is not supported");
    }
}
