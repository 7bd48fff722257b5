package dev.sharpxml.importer.internal.assembly.rules;

import dev.sharpxml.importer.internal.metadata.ClrType;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types that XmlSerializer writes as text. */
public enum Scalar implements TypeKind {
    BOOL("System.Boolean", "boolean"),
    CHAR("System.Char", "char"),
    SBYTE("System.SByte", "byte"),
    BYTE("System.Byte", "unsignedByte"),
    SHORT("System.Int16", "short"),
    USHORT("System.UInt16", "unsignedShort"),
    INT("System.Int32", "int"),
    UINT("System.UInt32", "unsignedInt"),
    LONG("System.Int64", "long"),
    ULONG("System.UInt64", "unsignedLong"),
    FLOAT("System.Single", "float"),
    DOUBLE("System.Double", "double"),
    DECIMAL("System.Decimal", "decimal"),
    GUID("System.Guid", "guid"),
    DATE_TIME("System.DateTime", "dateTime"),
    DATE_TIME_OFFSET("System.DateTimeOffset", "dateTimeOffset"),
    DATE_ONLY("System.DateOnly", "dateOnly"),
    TIME_ONLY("System.TimeOnly", "timeOnly"),
    TIME_SPAN("System.TimeSpan", "TimeSpan"),
    STRING("System.String", "string"),
    QUALIFIED_NAME("System.Xml.XmlQualifiedName", "QName"),
    BYTES("System.Byte[]", "base64Binary");

    private static final Map<String, Scalar> BY_NAME =
            Stream.of(values()).collect(Collectors.toMap(scalar -> scalar.fullName, scalar -> scalar));

    private static final Set<String> STRING_TYPES = Set.of(
            "anyURI",
            "duration",
            "ENTITIES",
            "ENTITY",
            "gDay",
            "gMonth",
            "gMonthDay",
            "gYear",
            "gYearMonth",
            "ID",
            "IDREF",
            "IDREFS",
            "integer",
            "language",
            "Name",
            "NCName",
            "negativeInteger",
            "NMTOKEN",
            "NMTOKENS",
            "nonNegativeInteger",
            "nonPositiveInteger",
            "normalizedString",
            "NOTATION",
            "positiveInteger",
            "token");

    private final String fullName;
    private final String xmlType;

    Scalar(String fullName, String xmlType) {
        this.fullName = fullName;
        this.xmlType = xmlType;
    }

    public static @Nullable Scalar of(ClrType type) {
        boolean bytes = type instanceof ClrType.Array array
                && array.rank() == 1
                && array.element().is(BYTE.fullName);
        return bytes ? BYTES : BY_NAME.get(type.fullName());
    }

    public String fullName() {
        return fullName;
    }

    /** Its name in XML where no {@code DataType} is given. */
    public String xmlType() {
        return xmlType;
    }

    public boolean isUnsigned() {
        return xmlType.startsWith("unsigned");
    }

    public boolean isInteger() {
        return isUnsigned() || this == SBYTE || this == SHORT || this == INT || this == LONG;
    }

    public boolean isFloat() {
        return this == FLOAT || this == DOUBLE;
    }

    @Override
    public boolean isValueType() {
        return this != STRING && this != QUALIFIED_NAME && this != BYTES;
    }

    /** Whether this {@code DataType} changes how it is written. */
    public boolean hasVariant(String dataType) {
        return switch (this) {
            case STRING -> STRING_TYPES.contains(dataType);
            case BYTES -> dataType.equals("hexBinary");
            case DATE_TIME -> dataType.equals("date") || dataType.equals("time");
            case DATE_ONLY -> dataType.equals("date");
            case TIME_ONLY -> dataType.equals("time");
            default -> false;
        };
    }

    boolean accepts(String dataType) {
        return dataType.equals(xmlType)
                || hasVariant(dataType)
                || (this == TIME_SPAN && dataType.equals("duration"))
                || (this == DATE_TIME_OFFSET && dataType.equals("dateTime"));
    }
}
