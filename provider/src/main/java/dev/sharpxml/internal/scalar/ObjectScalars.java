package dev.sharpxml.internal.scalar;

import dev.sharpxml.XmlDateTime;
import dev.sharpxml.XmlUnsignedByte;
import dev.sharpxml.XmlUnsignedInt;
import dev.sharpxml.XmlUnsignedLong;
import dev.sharpxml.XmlUnsignedShort;
import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.dotnet.Behaviors;
import dev.sharpxml.internal.support.Uris;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.datatype.XMLGregorianCalendar;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The scalars of an {@code Object}, which go by the value when it is written, and by {@code xsi:type} when it is read. */
public final class ObjectScalars {
    /** The Java type for each XML type, where that is not a string. */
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
            Map.entry("dateTimeOffset", OffsetDateTime.class),
            Map.entry("dateOnly", LocalDate.class),
            Map.entry("timeOnly", LocalTime.class));

    /** The types that are written under the same name again. */
    private static final Map<String, Class<?>> UNSIGNED_TYPES = Map.of(
            "unsignedByte", XmlUnsignedByte.class,
            "unsignedShort", XmlUnsignedShort.class,
            "unsignedInt", XmlUnsignedInt.class,
            "unsignedLong", XmlUnsignedLong.class);

    // Both hold only the types that exist, so they are bounded.
    private static final Map<String, Scalar> AS_JAVA = new ConcurrentHashMap<>();
    private static final Map<String, Scalar> AS_CSHARP = new ConcurrentHashMap<>();

    private ObjectScalars() {}

    /** Null if {@code value} is no scalar. */
    public static @Nullable Scalar ofValue(Object value, Behaviors behaviors) {
        Scalar scalar = Scalars.of(value.getClass(), "", behaviors);
        if (scalar != null) {
            return scalar;
        }
        return value instanceof XMLGregorianCalendar time
                ? GregorianScalar.ofValue(time)
                : Scalars.ofValue(value.getClass());
    }

    public static boolean isUnsigned(Class<?> type) {
        return UNSIGNED_TYPES.containsValue(type);
    }

    /** Null if {@code name} is no scalar's. */
    public static @Nullable Scalar ofXmlType(QName name, Behaviors behaviors) {
        if (!name.getNamespaceURI().equals(Uris.XSD) && !name.getNamespaceURI().equals(Uris.DOTNET_TYPES)) {
            return null;
        }
        boolean csharp = behaviors.has(Behavior.OBJECTS_HOLD_DOTNET_TYPES);
        Map<String, Scalar> known = csharp ? AS_CSHARP : AS_JAVA;
        String local = name.getLocalPart();
        Scalar scalar = known.get(local);
        if (scalar == null) {
            scalar = csharp ? asCSharp(local) : asJava(local);
            if (scalar != null) {
                known.put(local, scalar);
            }
        }
        return scalar;
    }

    private static @Nullable Scalar asJava(String xmlType) {
        return switch (xmlType) {
            case "dateTime" -> TimeScalars.dateTime(DateTimeType.AS_WRITTEN);
            case "time" -> TimeScalars.time(Object.class);
            case "dateTimeOffset", "dateOnly", "timeOnly" ->
                NewerTimeScalars.of(Objects.requireNonNull(JAVA_TYPES.get(xmlType)), "");
            case "duration" ->
                PlatformScalars.text(xmlType, Object.class, "a duration", Object::toString, Durations::asWritten);
            default -> Scalars.of(JAVA_TYPES.getOrDefault(xmlType, String.class), xmlType, Behaviors.NONE);
        };
    }

    /** What C# has no type of its own for, such as {@code integer} or {@code anyURI}, is a string there. */
    private static @Nullable Scalar asCSharp(String xmlType) {
        if (UNSIGNED_TYPES.containsKey(xmlType)) {
            return Scalars.of(UNSIGNED_TYPES.get(xmlType));
        }
        Scalar scalar = Scalars.of(XmlDateTime.class, xmlType, Behaviors.NONE);
        scalar = scalar != null ? scalar : StringScalars.of(xmlType);
        return scalar != null ? scalar : asJava(xmlType);
    }
}
