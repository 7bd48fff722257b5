package dev.sharpxml;

import dev.sharpxml.annotation.XmlArray;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.internal.dotnet.Behaviors;
import dev.sharpxml.internal.introspect.Marks;
import dev.sharpxml.internal.model.RootMapping;
import dev.sharpxml.internal.read.DocumentReader;
import dev.sharpxml.internal.scalar.ValueRules;
import dev.sharpxml.internal.write.DocumentWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.NotSerializableException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Serial;
import java.io.Serializable;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.reflect.Type;
import java.nio.file.Files;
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
public final class XmlSerializer<T> implements Serializable {
    @Serial
    private static final long serialVersionUID = 1L;

    private final transient XmlSerializerFactory factory;
    private final transient Type type;
    private final transient Marks rootMarks;
    private final transient RootMapping root;
    private final transient XmlWriterSettings writerSettings;
    private final transient XmlReaderSettings readerSettings;
    private final transient ValueRules valueRules;
    private final transient DocumentWriter writer;

    /** Made on the first read, in a benign race, so that a program that only writes never loads the parser. */
    private transient @Nullable DocumentReader reader;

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
        this.writerSettings = DotNetSettings.forWriting(factory.like(), writerSettings, readerSettings);
        this.readerSettings = DotNetSettings.forReading(factory.like(), readerSettings, writerSettings);
        this.valueRules = new ValueRules(
                Behaviors.of(factory.mappingLike(), this.writerSettings.dialect()), this.writerSettings.zone());
        this.writer = new DocumentWriter(root, this.writerSettings, valueRules, factory.namespaces());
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

    /**
     * Whether the document's root element has the name that this reads. It is false for what is not XML. The stream is
     * read no further than it takes to tell, but is not rewound.
     */
    public boolean canDeserialize(InputStream in) {
        return reader().takesRoot(Objects.requireNonNull(in));
    }

    /** As {@link #canDeserialize(InputStream)}, for characters. */
    public boolean canDeserialize(Reader in) {
        return reader().takesRoot(Objects.requireNonNull(in));
    }

    /** As {@link #canDeserialize(InputStream)}, for a document in a string. */
    public boolean canDeserialize(String xml) {
        return canDeserialize(new StringReader(xml));
    }

    /** As {@link #canDeserialize(InputStream)}, for a file. */
    public boolean canDeserialize(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return canDeserialize(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Whether the element that the reader is on, or else the next one, has the name that this reads. The reader is left
     * on that start tag, ready for this serializer or another.
     */
    public boolean canDeserialize(XMLStreamReader in) {
        return reader().takesRoot(in);
    }

    /** Whether a DOM element, or the root of a DOM document, has the name that this reads. */
    public boolean canDeserialize(Node node) {
        return reader().takesRoot(node);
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

    /** A serializer with the same mapping that writes with {@code settings}, laid over those of {@link #like()}. */
    public XmlSerializer<T> withWriterSettings(XmlWriterSettings settings) {
        return new XmlSerializer<>(factory, type, rootMarks, root, settings, readerSettings);
    }

    /** A serializer with the same mapping that reads with {@code settings}, laid over those of {@link #like()}. */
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

    /** The .NET that this writes and reads like, if any. */
    public @Nullable DotNet like() {
        return factory.like();
    }

    /** The type of the root. */
    public Type type() {
        return type;
    }

    @Override
    public String toString() {
        return "XmlSerializer<" + type.getTypeName() + ">";
    }

    /**
     * Writes the factory and the type.
     *
     * @return the two
     * @throws NotSerializableException if those do not give this serializer
     */
    @Serial
    private Object writeReplace() throws NotSerializableException {
        if (!equals(factory.serializer(type))) {
            throw new NotSerializableException(
                    this
                            + " has its own root or settings. Keep the factory's serializer, and derive this one from it when it is needed");
        }
        return new SerializedForms.Serializer(factory, SerializedForms.GenericType.of(type));
    }

    RootMapping root() {
        return root;
    }

    Behaviors behaviors() {
        return valueRules.behaviors();
    }

    DocumentReader reader() {
        DocumentReader known = reader;
        if (known == null) {
            known = new DocumentReader(root, readerSettings, valueRules);
            reader = known;
        }
        return known;
    }

    @SuppressWarnings("unchecked") // The root was mapped from T.
    private @Nullable T cast(@Nullable Object value) {
        return (T) value;
    }
}
