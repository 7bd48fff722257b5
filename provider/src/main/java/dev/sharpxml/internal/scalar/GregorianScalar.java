package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.support.ValueException;
import java.math.BigDecimal;
import java.util.Map;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.XMLGregorianCalendar;
import org.jspecify.annotations.Nullable;

/** An {@link XMLGregorianCalendar}, which holds any of XSD's dates and times, with or without an offset. */
final class GregorianScalar extends Scalar {
    private static final DatatypeFactory FACTORY = DatatypeFactory.newDefaultInstance();
    private static final int UNDEFINED = DatatypeConstants.FIELD_UNDEFINED;

    /** The fields of each XSD type: year, month, day and time. */
    private static final Map<String, String> FIELDS = Map.of(
            "dateTime",
            "ymdt",
            "date",
            "ymd",
            "time",
            "t",
            "gYearMonth",
            "ym",
            "gYear",
            "y",
            "gMonthDay",
            "md",
            "gMonth",
            "m",
            "gDay",
            "d");

    /** Null if a value is written with whatever fields it has. */
    private final @Nullable String fields;

    private GregorianScalar(String xsdType, @Nullable String fields) {
        super(xsdType, Space.PADDING);
        this.fields = fields;
    }

    /** Null if {@code dataType} is no date or time. */
    static @Nullable Scalar of(String dataType) {
        if (dataType.isEmpty()) {
            return new GregorianScalar("dateTime", null);
        }
        return FIELDS.containsKey(dataType) ? new GregorianScalar(dataType, FIELDS.get(dataType)) : null;
    }

    /** The scalar of the XSD type that {@code value}'s own fields make up. */
    static Scalar ofValue(XMLGregorianCalendar value) {
        return new GregorianScalar(xsdType(value), null);
    }

    private static String xsdType(XMLGregorianCalendar value) {
        try {
            return value.getXMLSchemaType().getLocalPart();
        } catch (IllegalStateException e) {
            throw new ValueException("the fields of this XMLGregorianCalendar make up no date or time of XSD's", e);
        }
    }

    @Override
    public String format(Object value, ValueRules rules) {
        XMLGregorianCalendar time = (XMLGregorianCalendar) ((XMLGregorianCalendar) value).clone();
        if (fields != null) {
            keepOnly(fields, time);
        }
        String type = xsdType(time);
        if (fields != null && !type.equals(typeName().getLocalPart())) {
            throw new ValueException(time + " is only " + withArticle(type) + ", but the dataType is "
                    + typeName().getLocalPart());
        }
        if (time.getYear() != UNDEFINED) {
            DotNetCalendar.checkYear(time.getEon() == null ? time.getYear() : Integer.MAX_VALUE, rules);
        }
        BigDecimal fraction = time.getFractionalSecond();
        int nanos = fraction == null ? 0 : fraction.movePointRight(9).intValue();
        if (TimePrinter.writtenNanos(nanos, rules) != nanos) {
            time.setFractionalSecond(BigDecimal.valueOf(TimePrinter.writtenNanos(nanos, rules), 9)
                    .stripTrailingZeros());
        }
        return time.toXMLFormat();
    }

    private static void keepOnly(String fields, XMLGregorianCalendar time) {
        if (!fields.contains("y")) {
            time.setYear(UNDEFINED);
        }
        if (!fields.contains("m")) {
            time.setMonth(UNDEFINED);
        }
        if (!fields.contains("d")) {
            time.setDay(UNDEFINED);
        }
        if (!fields.contains("t")) {
            time.setTime(UNDEFINED, UNDEFINED, UNDEFINED, null);
        }
    }

    @Override
    Object parse(Text text) {
        // The year and the fraction may be of any length, and become big numbers.
        Numeral.checkDigits(text.chars().filter(c -> Digits.isDigit((char) c)).count(), text);
        String wanted = typeName().getLocalPart();
        XMLGregorianCalendar time;
        try {
            time = FACTORY.newXMLGregorianCalendar(text.toString());
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw text.expected(withArticle(wanted));
        }
        if (fields != null && !xsdType(time).equals(wanted)) {
            throw text.expected(withArticle(wanted));
        }
        return time;
    }
}
