package dev.sharpxml.importer.internal.schema.load;

import java.util.Objects;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/**
 * xsd.exe exports a schema for {@code xsi:schemaLocation} where a class has it as a member. XSD forbids declarations in
 * that namespace, so Xerces is given another in its place.
 */
public final class InstanceNamespace {
    private static final String STAND_IN = "urn:sharpxml:instance";

    private InstanceNamespace() {}

    static String hidden(String namespace) {
        return namespace.equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI) ? STAND_IN : namespace;
    }

    /** The true namespace, from what Xerces has. That is null for none. */
    public static String revealed(@Nullable String namespace) {
        return STAND_IN.equals(namespace)
                ? XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI
                : Objects.toString(namespace, "");
    }
}
