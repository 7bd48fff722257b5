package dev.sharpxml;

import dev.sharpxml.annotation.XmlArray;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.internal.introspect.Marks;
import dev.sharpxml.internal.model.RootMapping;
import dev.sharpxml.internal.read.DocumentReader;
import dev.sharpxml.internal.write.DocumentWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/**
 * Writes values of one type as .NET's {@code XmlSerializer} would, and reads them back. It is immutable and
 * thread-safe.
 *
 * <pre>{@code
 * XmlSerializer<City> cities = XmlSerializer.of(City.class);
 * String xml = cities.toXml(city);
 * City copy = cities.fromXml(xml);
 * }</pre>
 *
 * <p>Writing throws {@link XmlWriteException}, reading {@link XmlReadException}, and a failing stream
 * {@link UncheckedIOException}. A root with {@code xsi:nil} is read as null.
 *
 * <p>If {@code T} is a {@link Stream} or an {@link Iterator}, its items are written and read one at a time. One that is
 * written is closed. One that is read throws as it is consumed, and closes its input when it ends or is closed. For any
 * other {@code T}, the input is read to its end and left open.
 *
 * @param <T> the type of the root
 */
public final class XmlSerializer<T> {

    private final XmlSerializerFactory factory;
    private final Type type;
    private final Marks rootMarks;
    private final RootMapping root;
    private final XmlWriterSettings writerSettings;
    private final XmlReaderSettings readerSettings;
    private final DocumentWriter writer;

    /** Made on the first read, in a benign race, so that a program that only writes never loads the parser. */
    private @Nullable DocumentReader reader;

    XmlSerializer(XmlSerializerFactory factory, Type type) {
        this(
                factory,
                type,
                Marks.NONE,
                factory.map(type, Marks.NONE),
                factory.writerSettings(),
                factory.readerSettings());
    }

    private XmlSerializer(
            XmlSerializerFactory factory,
            Type type,
            Marks rootMarks,
            RootMapping root,
            XmlWriterSettings writerSettings,
            XmlReaderSettings readerSettings) {
        this.factory = factory;
        this.type = type;
        this.rootMarks = rootMarks;
        this.root = root;
        this.writerSettings = writerSettings;
        this.readerSettings = readerSettings;
        this.writer = new DocumentWriter(root, writerSettings, factory.namespaces());
    }

    /**
     * The default factory's serializer for {@code type}.
     *
     * @throws XmlMappingException if the type cannot be mapped
     */
    public static <T> XmlSerializer<T> of(Class<T> type) {
        return XmlSerializerFactory.defaults().serializer(type);
    }

    /**
     * The default factory's serializer for a generic type: {@code of(new TypeRef<List<City>>() {})}.
     *
     * @throws XmlMappingException if the type cannot be mapped
     */
    public static <T> XmlSerializer<T> of(TypeRef<T> type) {
        return XmlSerializerFactory.defaults().serializer(type);
    }

    /** Writes a document in the settings' encoding, and flushes the stream. */
    public void serialize(@Nullable T value, OutputStream out) {
        try {
            writer.write(value, Objects.requireNonNull(out));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a document, and flushes the writer. The declaration names the settings' encoding. */
    public void serialize(@Nullable T value, Writer out) {
        try {
            writer.write(value, Objects.requireNonNull(out));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a file. It replaces any old one in a single step, so a failure leaves the old one whole. */
    public void serialize(@Nullable T value, Path file) {
        try {
            writer.write(value, file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes one element where the writer stands, with no declaration and no indentation. */
    public void serialize(@Nullable T value, XMLStreamWriter out) {
        writer.write(value, out);
    }

    /** Adds one element to the end of a DOM document, fragment or element. A failure adds nothing. */
    public void serialize(@Nullable T value, Node parent) {
        writer.write(value, parent);
    }

    /** The document as a string. */
    public String toXml(@Nullable T value) {
        return writer.toXml(value);
    }

    /** Reads a document, in the encoding that its byte-order mark or its declaration gives, or else in UTF-8. */
    public @Nullable T deserialize(InputStream in) {
        return deserialize(in, null);
    }

    /**
     * Reads a document that came with the name of its encoding, such as a media type's {@code charset}. As RFC 7303
     * has it, a byte-order mark beats that name, and the name beats the declaration.
     */
    public @Nullable T deserialize(InputStream in, @Nullable String charset) {
        return cast(reader().read(Objects.requireNonNull(in), charset, null));
    }

    /** Reads a document. The encoding in its declaration is ignored. */
    public @Nullable T deserialize(Reader in) {
        return cast(reader().read(Objects.requireNonNull(in), null));
    }

    /** Reads a file. */
    public @Nullable T deserialize(Path file) {
        try {
            return cast(reader().read(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads the element that the reader is on, or else the next one, and leaves the reader on its end tag. */
    public @Nullable T deserialize(XMLStreamReader in) {
        return cast(reader().read(in, null));
    }

    /** Reads a DOM element, or the root of a DOM document. */
    public @Nullable T deserialize(Node node) {
        return cast(reader().read(node, null));
    }

    /** Reads a document from a string. */
    public @Nullable T fromXml(String xml) {
        return deserialize(new StringReader(xml));
    }

    /** A serializer whose root has this name, and is in the factory's default namespace. It beats {@code @XmlRoot}. */
    public XmlSerializer<T> withRoot(String name) {
        return withAttributes(XmlAttributes.builder().root(name).build());
    }

    /** A serializer whose root has this name and namespace. It beats {@code @XmlRoot}. */
    public XmlSerializer<T> withRoot(String name, String namespace) {
        return withAttributes(
                XmlAttributes.builder().root(name).namespace(namespace).build());
    }

    /**
     * A serializer whose root is named by the {@code root} or {@code array} in {@code attributes}, and whose items are
     * named by its {@code arrayItem}s. Like {@code withRoot} it maps the type again, so keep the result.
     *
     * @throws XmlMappingException if the attributes do not fit the type
     */
    public XmlSerializer<T> withAttributes(XmlAttributes attributes) {
        Marks given = attributes.marks();
        Marks marks = given.over(given.has(XmlArray.class) ? rootMarks.without(XmlRoot.class) : rootMarks);
        return new XmlSerializer<>(factory, type, marks, factory.map(type, marks), writerSettings, readerSettings);
    }

    /** A serializer with the same mapping that writes with {@code settings}. */
    public XmlSerializer<T> withWriterSettings(XmlWriterSettings settings) {
        return new XmlSerializer<>(factory, type, rootMarks, root, settings, readerSettings);
    }

    /** A serializer with the same mapping that reads with {@code settings}. */
    public XmlSerializer<T> withReaderSettings(XmlReaderSettings settings) {
        return new XmlSerializer<>(factory, type, rootMarks, root, writerSettings, Objects.requireNonNull(settings));
    }

    /** The settings that this writes with. */
    public XmlWriterSettings writerSettings() {
        return writerSettings;
    }

    /** The settings that this reads with. */
    public XmlReaderSettings readerSettings() {
        return readerSettings;
    }

    /** The type of the root. */
    public Type type() {
        return type;
    }

    @Override
    public String toString() {
        return "XmlSerializer<" + type.getTypeName() + ">";
    }

    RootMapping root() {
        return root;
    }

    DocumentReader reader() {
        DocumentReader known = reader;
        if (known == null) {
            known = new DocumentReader(root, readerSettings);
            reader = known;
        }
        return known;
    }

    @SuppressWarnings("unchecked") // The root was mapped from T.
    private @Nullable T cast(@Nullable Object value) {
        return (T) value;
    }
}
