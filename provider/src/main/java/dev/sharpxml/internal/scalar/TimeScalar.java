package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.support.ValueException;
import java.time.DateTimeException;

/** A date, a time, or both. The machine's zone is never used: where one is needed, it is the settings'. */
abstract class TimeScalar extends CompactScalar {

    private final String description;

    TimeScalar(String xsdType, String description) {
        super(xsdType);
        this.description = description;
    }

    abstract int printTime(Object value, byte[] out, int at);

    abstract Object parseTime(TimeParser parser, Text text);

    @Override
    public final int print(Object value, byte[] out, int at) {
        try {
            return printTime(value, out, at);
        } catch (DateTimeException e) {
            throw new ValueException(value + " is beyond the calendar", e);
        }
    }

    @Override
    final Object parse(Text text) {
        try {
            return parseTime(new TimeParser(text, description), text);
        } catch (DateTimeException | ArithmeticException | IllegalArgumentException e) {
            throw text.expected(description, ", which does not exist");
        }
    }
}
