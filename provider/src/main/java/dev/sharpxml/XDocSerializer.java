package dev.sharpxml;

import dev.sharpxml.internal.access.Proxies;
import dev.sharpxml.internal.read.DocumentReader;
import dev.sharpxml.internal.support.Dom;
import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.ValueException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Maps by convention, with no annotations and no registered subtypes: for settings, diagnostics and loosely shaped
 * data. A value is written by its run-time type, and read without regard to letter case. It is immutable and
 * thread-safe.
 *
 * <pre>{@code
 * XDocSerializer conventions = XDocSerializer.create();
 * String xml = conventions.toXml(List.of("One", "Two"), "Items");   // <Items><Item>One</Item>...
 * Settings settings = conventions.fromXml(text, Settings.class);
 * }</pre>
 *
 * <p>{@link #serializer(Class)} gives the other sources and destinations, such as files and StAX.
 */
public final class XDocSerializer {

    private static final XDocSerializer INVARIANT = create(Locale.ROOT);

    private final XmlSerializerFactory factory;

    private XDocSerializer(XmlSerializerFactory factory) {
        this.factory = factory;
    }

    /** Numbers have a point, whatever the machine's locale. */
    public static XDocSerializer create() {
        return INVARIANT;
    }

    /** Numbers have the decimal separator of {@code locale}. */
    public static XDocSerializer create(Locale locale) {
        return create(locale, XmlSerializerFactory.defaults());
    }

    /** As {@link #create(Locale)}, with the settings, limits, naming and converters of {@code configuration}. */
    public static XDocSerializer create(Locale locale, XmlSerializerFactory configuration) {
        return new XDocSerializer(configuration.toBuilder().conventions(locale).build());
    }

    /** The root element of a new DOM document, named after the value's type. */
    public Element serialize(Object value) {
        return toDom(writer(value, ""), value);
    }

    /** The root element of a new DOM document, named {@code tag}. */
    public Element serialize(Object value, String tag) {
        return toDom(writer(value, tag), value);
    }

    /** Writes a document whose root is named after the value's type. */
    public void serialize(Object value, OutputStream out) {
        writer(value, "").serialize(value, out);
    }

    /** Writes a document whose root is named {@code tag}. */
    public void serialize(Object value, String tag, OutputStream out) {
        writer(value, tag).serialize(value, out);
    }

    /** Writes a document whose root is named after the value's type. */
    public void serialize(Object value, Writer out) {
        writer(value, "").serialize(value, out);
    }

    /** Writes a document whose root is named {@code tag}. */
    public void serialize(Object value, String tag, Writer out) {
        writer(value, tag).serialize(value, out);
    }

    /** A document whose root is named after the value's type. */
    public String toXml(Object value) {
        return toXml(value, "");
    }

    /** A document whose root is named {@code tag}. */
    public String toXml(Object value, String tag) {
        return writer(value, tag).toXml(value);
    }

    /** Reads a DOM element or document. {@code Object} gives maps, lists and strings. */
    public <T> @Nullable T deserialize(Node node, Class<T> type) {
        return serializer(type).deserialize(node);
    }

    /** Reads a DOM element or document as a generic type. */
    public <T> @Nullable T deserialize(Node node, TypeRef<T> type) {
        return serializer(type).deserialize(node);
    }

    /** Reads a document. {@code Object} gives maps, lists and strings. */
    public <T> @Nullable T deserialize(InputStream in, Class<T> type) {
        return serializer(type).deserialize(in);
    }

    /** Reads a document as a generic type. */
    public <T> @Nullable T deserialize(InputStream in, TypeRef<T> type) {
        return serializer(type).deserialize(in);
    }

    /** Reads a document. {@code Object} gives maps, lists and strings. */
    public <T> @Nullable T deserialize(Reader in, Class<T> type) {
        return serializer(type).deserialize(in);
    }

    /** Reads a document as a generic type. */
    public <T> @Nullable T deserialize(Reader in, TypeRef<T> type) {
        return serializer(type).deserialize(in);
    }

    /** Reads a document in a string. {@code Object} gives maps, lists and strings. */
    public <T> @Nullable T fromXml(String xml, Class<T> type) {
        return serializer(type).fromXml(xml);
    }

    /** Reads a document in a string as a generic type. */
    public <T> @Nullable T fromXml(String xml, TypeRef<T> type) {
        return serializer(type).fromXml(xml);
    }

    /** Reads into {@code target}, which keeps whatever the element does not mention, in its nested objects too. */
    public void populate(Node node, Object target) {
        Object real = populated(target);
        readerOf(real).read(node, real);
    }

    /** As {@link #populate(Node, Object)}, from a document in a string. */
    public void populate(String xml, Object target) {
        Object real = populated(target);
        readerOf(real).read(new StringReader(xml), real);
    }

    /** As {@link #populate(Node, Object)}, from a stream. */
    public void populate(InputStream in, Object target) {
        Object real = populated(target);
        readerOf(real).read(in, null, real);
    }

    /** A serializer for {@code type} that follows these conventions. */
    public <T> XmlSerializer<T> serializer(Class<T> type) {
        return factory.serializer(type);
    }

    /** A serializer for a generic type that follows these conventions. */
    public <T> XmlSerializer<T> serializer(TypeRef<T> type) {
        return factory.serializer(type);
    }

    private XmlSerializer<Object> writer(Object value, String tag) {
        Objects.requireNonNull(value, "value");
        XmlSerializer<Object> serializer = factory.serializer(Object.class);
        return tag.isEmpty() ? serializer : serializer.withRoot(tag);
    }

    private static Element toDom(XmlSerializer<Object> serializer, Object value) {
        Document document = Dom.newDocument();
        serializer.serialize(value, document);
        return document.getDocumentElement();
    }

    private static Object populated(Object target) {
        try {
            return Proxies.target(target);
        } catch (ValueException e) {
            throw new IllegalArgumentException(e.reason(), e.getCause());
        }
    }

    private DocumentReader readerOf(Object target) {
        Class<?> type = target.getClass();
        boolean container = target instanceof Collection<?> || target instanceof Map<?, ?>;
        if (type.isRecord() || type.isArray() || target instanceof Enum<?> || (Types.isPlatform(type) && !container)) {
            throw new IllegalArgumentException(Types.simpleName(type) + " cannot be changed: deserialize a new one");
        }
        return factory.serializer(type).reader();
    }
}
