package dev.sharpxml.internal.support;

import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** The namespaces that XML and .NET give a meaning. */
public final class Uris {

    public static final String XML = XMLConstants.XML_NS_URI;
    public static final String XMLNS = XMLConstants.XMLNS_ATTRIBUTE_NS_URI;
    public static final String XSD = XMLConstants.W3C_XML_SCHEMA_NS_URI;
    public static final String XSI = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

    /** Where .NET keeps the scalars that XSD lacks: {@code char}, {@code guid} and {@code TimeSpan}. */
    public static final String DOTNET_TYPES = "http://microsoft.com/wsdl/types/";

    private Uris() {}

    /** StAX and DOM say "none" with null or with the empty string, as each implementation likes. */
    public static String orEmpty(@Nullable String uriOrPrefix) {
        return uriOrPrefix == null ? "" : uriOrPrefix;
    }

    /** A namespace as DOM wants it. */
    public static @Nullable String orNull(String uri) {
        return uri.isEmpty() ? null : uri;
    }
}
