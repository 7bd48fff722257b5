package dev.sharpxml.internal.scalar;

import dev.sharpxml.XmlUnsignedByte;
import dev.sharpxml.XmlUnsignedInt;
import dev.sharpxml.XmlUnsignedLong;
import dev.sharpxml.XmlUnsignedShort;
import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.dotnet.Behaviors;
import dev.sharpxml.internal.scalar.Scalar.Space;
import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.Uris;
import java.lang.invoke.MethodType;
import java.math.BigInteger;
import java.text.DecimalFormatSymbols;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Finds the scalar for a Java type and a {@code dataType}. */
public final class Scalars {

    public static final Scalar STRING = StringScalars.plain("string", Space.KEPT);
    public static final Scalar QNAME = new QNameScalar();

    /** An item of a {@code byte[]} that is written as a list, with the value that C# sees. */
    public static final Scalar OCTET = integer("unsignedByte", byte.class, 0, 0xFF);

    /** It holds only the JDK's classes and ours, so it is bounded and pins no application. */
    private static final Map<Class<?>, Scalar> BY_CLASS = new ConcurrentHashMap<>();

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
    public static @Nullable Scalar of(Class<?> type, String dataType, Behaviors behaviors) {
        Scalar newer = behaviors.has(Behavior.NEWER_TIME_TYPES) ? NewerTimeScalars.of(type, dataType) : null;
        if (newer != null) {
            return newer;
        }
        Scalar usual = of(type);
        if (usual instanceof GregorianScalar) {
            return GregorianScalar.of(dataType);
        }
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
        DateTimeType dateTimeType = DateTimeType.of(boxed);
        return switch (dataType) {
            case "unsignedByte" -> unsigned(dataType, boxed, 8);
            case "unsignedShort" -> unsigned(dataType, boxed, 16);
            case "unsignedInt" -> unsigned(dataType, boxed, 32);
            case "hexBinary" -> boxed == byte[].class ? PlatformScalars.hex() : null;
            case "date" -> dateTimeType != null ? TimeScalars.dateOf(dateTimeType) : null;
            case "time" -> dateTimeType == DateTimeType.WITH_KIND ? TimeScalars.timeOfDay() : null;
            case "dateTime" ->
                boxed == LocalDate.class
                        ? TimeScalars.date(true)
                        : boxed.getName().equals("java.sql.Date") ? SqlScalars.date(true) : null;
            case "duration" ->
                boxed == Duration.class
                        ? PlatformScalars.text(
                                dataType, Duration.class, "a duration", Durations::format, Durations::duration)
                        : null;
            default -> null;
        };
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

    private static @Nullable Scalar make(Class<?> boxed) {
        DateTimeType dateTimeType = DateTimeType.of(boxed);
        if (dateTimeType != null) {
            return TimeScalars.dateTime(dateTimeType);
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
            case "[B" -> new Base64Scalar();
            case "javax.xml.namespace.QName" -> QNAME;
            case "java.time.LocalDate" -> TimeScalars.date(false);
            case "java.time.LocalTime", "java.time.OffsetTime" -> TimeScalars.time(boxed);
            case "java.time.Duration" -> Durations.timeSpan();
            case "java.sql.Date" -> SqlScalars.date(false);
            case "java.sql.Time" -> SqlScalars.time();
            case "javax.xml.datatype.XMLGregorianCalendar" -> GregorianScalar.of("");
            case "dev.sharpxml.XmlDate" -> TimeScalars.xmlDate();
            case "dev.sharpxml.XmlTime" -> TimeScalars.xmlTime();
            case "dev.sharpxml.XmlUnsignedByte" ->
                wrapper(Short.class, "unsignedByte", XmlUnsignedByte::value, XmlUnsignedByte::new);
            case "dev.sharpxml.XmlUnsignedShort" ->
                wrapper(Integer.class, "unsignedShort", XmlUnsignedShort::value, XmlUnsignedShort::new);
            case "dev.sharpxml.XmlUnsignedInt" ->
                wrapper(Long.class, "unsignedInt", XmlUnsignedInt::value, XmlUnsignedInt::new);
            case "dev.sharpxml.XmlUnsignedLong" ->
                wrapper(BigInteger.class, "unsignedLong", XmlUnsignedLong::value, XmlUnsignedLong::new);
            default -> PlatformScalars.of(boxed);
        };
    }

    @SuppressWarnings("unchecked") // The scalar is made for the wrapper's class alone.
    private static <W, C> Scalar wrapper(Class<C> content, String xsdType, Function<W, C> unwrap, Function<C, W> wrap) {
        return new WrapperScalar(
                Objects.requireNonNull(of(content, xsdType, Behaviors.NONE)),
                value -> unwrap.apply((W) value),
                value -> wrap.apply(content.cast(value)));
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
