package dev.sharpxml.importer.internal.verify;

import java.math.BigDecimal;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.datatype.DatatypeFactory;

/** Tells another spelling from another value, without knowing the type. */
final class Values {
    private static final DatatypeFactory DATATYPES = DatatypeFactory.newDefaultInstance();

    /** No leading zero: .NET writes none in a number, so {@code 007} was a string, and {@code 7} is another. */
    private static final Pattern NUMBER = Pattern.compile("[+-]?(0|[1-9][0-9]*)?(\\.[0-9]*)?([eE][+-]?[0-9]{1,4})?");

    private static final Pattern HEX = Pattern.compile("[0-9a-fA-F-]+");
    private static final Pattern BASE64 = Pattern.compile("[A-Za-z0-9+/]+=*");
    private static final Pattern BLANKS = Pattern.compile("\\s+");

    private Values() {}

    static boolean areSame(String before, String after) {
        if (before.isBlank() || after.isBlank()) {
            return before.equals(after);
        }
        String one = before.strip();
        String other = after.strip();
        if (isSameWord(one, other)) {
            return true;
        }
        if (BASE64.matcher(other).matches()) {
            return BLANKS.matcher(one).replaceAll("").equals(other);
        }
        // Only the items of a list are written back with single blanks between them.
        String[] items = BLANKS.split(one, -1);
        String[] written = other.split(" ", -1);
        return items.length == written.length
                && IntStream.range(0, items.length).allMatch(i -> isSameWord(items[i], written[i]));
    }

    private static boolean isSameWord(String one, String other) {
        if (one.equals(other)
                || (one.equals("1") && other.equals("true"))
                || (one.equals("0") && other.equals("false"))) {
            return true;
        }
        if (NUMBER.matcher(one).matches() && NUMBER.matcher(other).matches()) {
            return areEqualAs(text -> new BigDecimal(text).stripTrailingZeros(), one, other);
        }
        return (HEX.matcher(one).matches() && one.equalsIgnoreCase(other))
                || areEqualAs(DATATYPES::newXMLGregorianCalendar, one, other)
                || areEqualAs(DATATYPES::newDuration, one, other);
    }

    private static boolean areEqualAs(Function<String, Object> reading, String one, String other) {
        try {
            return reading.apply(one).equals(reading.apply(other));
        } catch (IllegalArgumentException | UnsupportedOperationException | IndexOutOfBoundsException notOfThatType) {
            return false;
        }
    }
}
