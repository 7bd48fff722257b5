package dev.sharpxml.importer.internal.schema;

import dev.sharpxml.XmlDate;
import dev.sharpxml.XmlDateTime;
import dev.sharpxml.XmlTime;
import dev.sharpxml.importer.internal.source.Code;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.apache.xerces.xs.XSConstants;
import org.apache.xerces.xs.XSSimpleTypeDefinition;

/** The Java for XSD's own types, and for those that .NET adds. */
final class BuiltInTypes {
    private static final String ASMX = "http://microsoft.com/wsdl/types/";
    private static final String WCF = "http://schemas.microsoft.com/2003/10/Serialization/";

    private static final Value GUID = Value.spelt(UUID.class, text -> Code.of("$T.fromString($S)", UUID.class, text));
    private static final Value CHAR = Value.spelt(char.class, text -> Code.of("(char) $L", new BigInteger(text)));

    private static final Map<QName, Value> DOTNET = Map.of(
            new QName(ASMX, "guid"), GUID,
            new QName(WCF, "guid"), GUID,
            new QName(ASMX, "char"), CHAR,
            new QName(WCF, "char"), CHAR,
            new QName(ASMX, "TimeSpan"), Value.withoutLiteral(Duration.class, ""),
            new QName(WCF, "duration"), Value.withoutLiteral(Duration.class, ""));

    private BuiltInTypes() {}

    static Optional<Value> dotNet(XSSimpleTypeDefinition type) {
        return type.getAnonymous() ? Optional.empty() : Optional.ofNullable(DOTNET.get(Components.name(type)));
    }

    /** For an atomic type. Durations and parts of dates stay text, as no type of the JDK's holds all their values. */
    static Value of(XSSimpleTypeDefinition type) {
        return switch (type.getPrimitiveType().getName()) {
            case "boolean" ->
                Value.spelt(boolean.class, text -> Code.of("$L", text.equals("true") || text.equals("1")));
            case "float" -> Value.spelt(float.class, text -> real(text, Float.class));
            case "double" -> Value.spelt(double.class, text -> real(text, Double.class));
            case "decimal" ->
                type.derivedFrom(XMLConstants.W3C_XML_SCHEMA_NS_URI, "integer", XSConstants.DERIVATION_RESTRICTION)
                        ? integer(type)
                        : constructed(BigDecimal.class);
            case "dateTime" -> parsed(XmlDateTime.class);
            case "date" -> parsed(XmlDate.class);
            case "time" -> parsed(XmlTime.class);
            case "base64Binary" -> Value.withoutLiteral(byte[].class, "");
            case "hexBinary" -> Value.withoutLiteral(byte[].class, "hexBinary");
            case "QName", "NOTATION" -> Value.withoutLiteral(QName.class, "");
            default -> Value.STRING;
        };
    }

    /** The type that the schema names if Java has it, and otherwise the first of three that holds all the values. */
    private static Value integer(XSSimpleTypeDefinition type) {
        int bits = bits(type);
        if (type.getBuiltInKind() == XSConstants.BYTE_DT) {
            return Value.spelt(byte.class, text -> Code.of("(byte) $L", new BigInteger(text)));
        } else if (type.getBuiltInKind() == XSConstants.SHORT_DT) {
            return Value.spelt(short.class, text -> Code.of("(short) $L", new BigInteger(text)));
        } else if (bits < Integer.SIZE && type.getBuiltInKind() != XSConstants.LONG_DT) {
            return Value.spelt(int.class, text -> Code.of("$L", new BigInteger(text)));
        }
        return bits < Long.SIZE
                ? Value.spelt(long.class, text -> Code.of("$LL", new BigInteger(text)))
                : constructed(BigInteger.class);
    }

    /** How many bits its values need, without the sign. */
    private static int bits(XSSimpleTypeDefinition type) {
        int below = Math.min(
                bits(type, XSSimpleTypeDefinition.FACET_MININCLUSIVE),
                bits(type, XSSimpleTypeDefinition.FACET_MINEXCLUSIVE));
        int above = Math.min(
                bits(type, XSSimpleTypeDefinition.FACET_MAXINCLUSIVE),
                bits(type, XSSimpleTypeDefinition.FACET_MAXEXCLUSIVE));
        int bits = Math.max(below, above);
        String digits = type.getLexicalFacetValue(XSSimpleTypeDefinition.FACET_TOTALDIGITS);
        if (digits != null) {
            bits = Math.min(
                    bits,
                    BigInteger.TEN
                            .pow(Math.min(Integer.parseInt(digits), Long.SIZE))
                            .bitLength());
        }
        OptionalInt enumerated = Components.strings(type.getLexicalEnumeration()).stream()
                .mapToInt(BuiltInTypes::bits)
                .max();
        return Math.min(bits, enumerated.orElse(bits));
    }

    private static int bits(XSSimpleTypeDefinition type, short bound) {
        String value = type.getLexicalFacetValue(bound);
        return value == null ? Integer.MAX_VALUE : bits(value);
    }

    private static int bits(String integer) {
        return new BigDecimal(integer.trim()).toBigInteger().bitLength();
    }

    private static Code real(String text, Class<?> box) {
        double value = Double.parseDouble(text.replace("INF", "Infinity"));
        Number narrowed = box == Float.class ? (Number) Float.valueOf((float) value) : (Number) Double.valueOf(value);
        if (Double.isFinite(narrowed.doubleValue())) {
            // Not the JDK's shortest digits, which differ from one JDK to the next.
            Number digits = value == 0 || narrowed.doubleValue() == 0 ? (Number) 0 : new BigDecimal(text);
            return Code.of(box == Float.class ? "$Lf" : "$Ld", digits);
        }
        return Code.of(
                "$T.$N", box, Double.isNaN(value) ? "NaN" : value > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY");
    }

    private static Value constructed(Class<?> type) {
        return Value.spelt(type, text -> Code.of("new $T($S)", type, text));
    }

    private static Value parsed(Class<?> type) {
        return Value.spelt(type, text -> Code.of("$T.parse($S)", type, text));
    }
}
