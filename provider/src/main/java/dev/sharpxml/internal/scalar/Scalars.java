package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.scalar.Scalar.Space;
import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.Uris;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Finds the scalar for a Java type, a {@code dataType}, or an {@code xsi:type}. */
public final class Scalars {

    public static final Scalar STRING = StringScalars.plain("string", Space.KEPT);
    public static final Scalar QNAME = new QNameScalar();

    /** An item of a {@code byte[]} that is written as a list, with the value that C# sees. */
    public static final Scalar OCTET = integer("unsignedByte", byte.class, 0, 0xFF);

    private static final Map<Class<?>, Moment> MOMENTS = Map.of(
            LocalDateTime.class, Moment.LOCAL,
            Instant.class, Moment.INSTANT,
            OffsetDateTime.class, Moment.OFFSET,
            ZonedDateTime.class, Moment.ZONED,
            Date.class, Moment.DATE,
            Calendar.class, Moment.CALENDAR,
            GregorianCalendar.class, Moment.CALENDAR);

    /** The Java type that an {@code Object} gets for each XML type, where that is not a string. */
    private static final Map<String, Class<?>> JAVA_TYPES = Map.ofEntries(
            Map.entry("boolean", Boolean.class),
            Map.entry("byte", Byte.class),
            Map.entry("short", Short.class),
            Map.entry("int", Integer.class),
            Map.entry("long", Long.class),
            Map.entry("unsignedByte", Short.class),
            Map.entry("unsignedShort", Integer.class),
            Map.entry("unsignedInt", Long.class),
            Map.entry("unsignedLong", BigInteger.class),
            Map.entry("integer", BigInteger.class),
            Map.entry("float", Float.class),
            Map.entry("double", Double.class),
            Map.entry("decimal", BigDecimal.class),
            Map.entry("base64Binary", byte[].class),
            Map.entry("hexBinary", byte[].class),
            Map.entry("QName", QName.class),
            Map.entry("date", LocalDate.class),
            Map.entry("anyURI", URI.class),
            Map.entry("language", Locale.class),
            Map.entry("gYear", Year.class),
            Map.entry("gYearMonth", YearMonth.class),
            Map.entry("gMonthDay", MonthDay.class),
            Map.entry("char", Character.class),
            Map.entry("guid", UUID.class),
            Map.entry("TimeSpan", Duration.class),
            Map.entry("dateTimeOffset", OffsetDateTime.class));

    // Both hold only what exists, and only the JDK's classes, so they are bounded and pin no application.
    private static final Map<Class<?>, Scalar> BY_CLASS = new ConcurrentHashMap<>();
    private static final Map<String, Scalar> BY_XML_TYPE = new ConcurrentHashMap<>();

    private Scalars() {}

    /** The scalar that {@code type} has with no {@code dataType}, or null if it is no scalar. */
    public static @Nullable Scalar of(Class<?> type) {
        Scalar known = BY_CLASS.get(type);
        if (known != null) {
            return known;
        }
        Scalar made = make(Types.boxed(type));
        if (made != null) {
            BY_CLASS.put(type, made);
        }
        return made;
    }

    /** As {@link #of(Class)}, for the class of a value, which may be the JDK's own subclass of a scalar. */
    public static @Nullable Scalar ofValue(Class<?> type) {
        for (Class<?> level = type; level != null; level = level.getSuperclass()) {
            Scalar scalar = of(level);
            if (scalar != null) {
                return scalar;
            }
        }
        return null;
    }

    /** The scalar that writes {@code type} as {@code dataType}, or null if the two do not fit. */
    public static @Nullable Scalar of(Class<?> type, String dataType) {
        Scalar usual = of(type);
        if (usual == null
                || dataType.isEmpty()
                || dataType.equals(usual.typeName().getLocalPart())) {
            return usual;
        }
        Class<?> boxed = Types.boxed(type);
        if (boxed == String.class) {
            return StringScalars.of(dataType);
        }
        if (boxed == BigInteger.class) {
            return bigInteger(dataType);
        }
        Moment moment = MOMENTS.get(boxed);
        return switch (dataType) {
            case "unsignedByte" -> unsigned(dataType, boxed, 8);
            case "unsignedShort" -> unsigned(dataType, boxed, 16);
            case "unsignedInt" -> unsigned(dataType, boxed, 32);
            case "hexBinary" -> boxed == byte[].class ? PlatformScalars.hex() : null;
            case "date" -> moment != null ? TimeScalars.dateOf(moment) : null;
            case "dateTime" -> boxed == LocalDate.class ? TimeScalars.date(true) : null;
            case "duration" ->
                boxed == Duration.class
                        ? PlatformScalars.text(
                                dataType, Duration.class, "a duration", Durations::format, Durations::duration)
                        : null;
            default -> null;
        };
    }

    /** The scalar that reads an {@code Object} of this {@code xsi:type}, or null if it names none. */
    public static @Nullable Scalar ofXmlType(QName name) {
        String local = name.getLocalPart();
        if (!name.getNamespaceURI().equals(Uris.XSD) && !name.getNamespaceURI().equals(Uris.DOTNET_TYPES)) {
            return null;
        }
        Scalar scalar = BY_XML_TYPE.get(local);
        if (scalar == null) {
            scalar = forObject(local);
            if (scalar != null) {
                BY_XML_TYPE.put(local, scalar);
            }
        }
        return scalar;
    }

    /** Convention mode's form of a scalar: fractions with {@code locale}'s separator, and characters as themselves. */
    public static Scalar conventional(Scalar scalar, Locale locale) {
        if (scalar.typeName().getLocalPart().equals("char")) {
            return PlatformScalars.letter();
        }
        boolean fractional = scalar instanceof RealScalar || scalar instanceof DecimalScalar;
        char separator = fractional ? DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() : '.';
        return separator == '.' ? scalar : new LocalizedNumber(scalar, separator);
    }

    private static @Nullable Scalar forObject(String xmlType) {
        return switch (xmlType) {
            case "dateTime" -> TimeScalars.dateTime(Moment.AS_WRITTEN);
            case "time" -> TimeScalars.time(Object.class);
            case "dateTimeOffset" -> of(OffsetDateTime.class);
            case "duration" ->
                PlatformScalars.text(xmlType, Object.class, "a duration", Object::toString, Durations::asWritten);
            default -> of(JAVA_TYPES.getOrDefault(xmlType, String.class), xmlType);
        };
    }

    private static @Nullable Scalar make(Class<?> boxed) {
        Moment moment = MOMENTS.get(boxed);
        if (moment != null) {
            return TimeScalars.dateTime(moment);
        }
        return switch (boxed.getName()) {
            case "java.lang.String" -> STRING;
            case "java.lang.Boolean" -> new BooleanScalar();
            case "java.lang.Byte" -> integer("byte", byte.class, Byte.MIN_VALUE, Byte.MAX_VALUE);
            case "java.lang.Short" -> integer("short", short.class, Short.MIN_VALUE, Short.MAX_VALUE);
            case "java.lang.Integer" -> integer("int", int.class, Integer.MIN_VALUE, Integer.MAX_VALUE);
            case "java.lang.Long" -> integer("long", long.class, Long.MIN_VALUE, Long.MAX_VALUE);
            case "java.lang.Character" ->
                new IntegerScalar(new QName(Uris.DOTNET_TYPES, "char"), char.class, 0, 0xFFFF);
            case "java.lang.Float" -> new RealScalar(float.class);
            case "java.lang.Double" -> new RealScalar(double.class);
            case "java.math.BigDecimal" -> new DecimalScalar();
            case "java.math.BigInteger" -> bigInteger("integer");
            case "java.util.UUID" -> new GuidScalar();
            case "[B" -> PlatformScalars.base64();
            case "javax.xml.namespace.QName" -> QNAME;
            case "java.time.LocalDate" -> TimeScalars.date(false);
            case "java.time.LocalTime", "java.time.OffsetTime" -> TimeScalars.time(boxed);
            case "java.time.Duration" -> Durations.timeSpan();
            default -> PlatformScalars.of(boxed);
        };
    }

    private static Scalar integer(String xsdType, Class<?> primitive, long min, long max) {
        return new IntegerScalar(new QName(Uris.XSD, xsdType), primitive, min, max);
    }

    /** An unsigned type fits any signed one that is wider. */
    private static @Nullable Scalar unsigned(String xsdType, Class<?> boxed, int bits) {
        int width = boxed == Short.class ? 16 : boxed == Integer.class ? 32 : boxed == Long.class ? 64 : 0;
        Class<?> primitive = MethodType.methodType(boxed).unwrap().returnType();
        return width > bits ? integer(xsdType, primitive, 0, (1L << bits) - 1) : null;
    }

    private static @Nullable Scalar bigInteger(String xsdType) {
        return switch (xsdType) {
            case "integer" -> new BigIntegerScalar(xsdType, value -> true);
            case "unsignedLong" ->
                new BigIntegerScalar(xsdType, value -> value.signum() >= 0 && value.bitLength() <= 64);
            case "positiveInteger" -> new BigIntegerScalar(xsdType, value -> value.signum() > 0);
            case "nonNegativeInteger" -> new BigIntegerScalar(xsdType, value -> value.signum() >= 0);
            case "negativeInteger" -> new BigIntegerScalar(xsdType, value -> value.signum() < 0);
            case "nonPositiveInteger" -> new BigIntegerScalar(xsdType, value -> value.signum() <= 0);
            default -> null;
        };
    }
}
