package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.ValueException;
import java.time.DateTimeException;
import javax.xml.namespace.QName;

/** A date, a time, or both. The machine's zone is never used: where one is needed, it is the settings'. */
abstract class TimeScalar extends CompactScalar {

    static final String A_DATE_TIME = "a date and time such as 2026-03-14T09:30:00";
    static final String A_DATE = "a date such as 2026-03-14";
    static final String A_TIME = "a time such as 09:30:00";

    private final String description;

    TimeScalar(String xsdType, String description) {
        this(new QName(Uris.XSD, xsdType), description);
    }

    TimeScalar(QName typeName, String description) {
        super(typeName);
        this.description = description;
    }

    abstract int printTime(Object value, ValueRules rules, byte[] out, int at);

    abstract Object parseTime(TimeParser parser, Text text);

    @Override
    public final int print(Object value, ValueRules rules, byte[] out, int at) {
        try {
            return printTime(value, rules, out, at);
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
