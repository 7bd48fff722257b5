package dev.sharpxml;

import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.XmlNames;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Namespace prefixes, in order. Given to a factory, they are declared on the root element in place of {@code xsi} and
 * {@code xsd}. Instances are immutable.
 *
 * <pre>{@code
 * XmlSerializerNamespaces.of("bk", "urn:books").with("a", "urn:authors")
 * }</pre>
 */
public final class XmlSerializerNamespaces {

    private static final XmlSerializerNamespaces NONE = of("", "");
    private static final XmlSerializerNamespaces DEFAULTS = of("xsi", Uris.XSI).with("xsd", Uris.XSD);

    private final Map<String, String> uris;

    private XmlSerializerNamespaces(Map<String, String> uris) {
        this.uris = Collections.unmodifiableMap(uris);
    }

    /** What .NET declares unless told otherwise: {@code xsi}, then {@code xsd}. */
    public static XmlSerializerNamespaces defaults() {
        return DEFAULTS;
    }

    /** No declarations, as .NET's {@code Add("", "")} gives. A root in a namespace then has the prefix {@code q1}. */
    public static XmlSerializerNamespaces none() {
        return NONE;
    }

    /** One prefix. The prefix {@code ""} is the default namespace. */
    public static XmlSerializerNamespaces of(String prefix, String uri) {
        return new XmlSerializerNamespaces(Map.of()).with(prefix, uri);
    }

    /**
     * The prefixes of {@code uris}, in its order.
     *
     * @throws IllegalArgumentException if XML forbids one of the bindings
     */
    public static XmlSerializerNamespaces of(Map<String, String> uris) {
        Map<String, String> copy = new LinkedHashMap<>(uris);
        copy.forEach(XmlSerializerNamespaces::check);
        return new XmlSerializerNamespaces(copy);
    }

    /**
     * These prefixes and one more. A prefix that is here already keeps its place and takes the new URI.
     *
     * @throws IllegalArgumentException if XML forbids the binding
     */
    public XmlSerializerNamespaces with(String prefix, String uri) {
        check(prefix, uri);
        Map<String, String> more = new LinkedHashMap<>(uris);
        more.put(prefix, uri);
        return new XmlSerializerNamespaces(more);
    }

    /** Each prefix with its URI, in order. The map cannot be changed. */
    public Map<String, String> asMap() {
        return uris;
    }

    private static void check(String prefix, String uri) {
        String fault = XmlNames.bindingFault(prefix, uri);
        if (fault != null) {
            throw new IllegalArgumentException(fault);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof XmlSerializerNamespaces that
                && List.copyOf(uris.entrySet()).equals(List.copyOf(that.uris.entrySet()));
    }

    @Override
    public int hashCode() {
        return uris.hashCode();
    }

    @Override
    public String toString() {
        return uris.toString();
    }
}
