package dev.sharpxml.internal.read;

import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.internal.access.Container;
import dev.sharpxml.internal.model.ConvertedMapping;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.RootMapping;
import dev.sharpxml.internal.model.RuntimeMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.scalar.ValueRules;
import dev.sharpxml.internal.support.ValueException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/**
 * Reads documents of one model with one set of settings, from any source. It is shared between threads. Where a method
 * takes an {@code existing} object that is not null, it reads into that.
 */
public final class DocumentReader {

    private final RootMapping root;
    private final XmlReaderSettings settings;
    private final ValueRules rules;
    private final Parsers parsers;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    public DocumentReader(RootMapping root, XmlReaderSettings settings, ValueRules rules) {
        this.rules = rules;
        this.root = root;
        this.settings = settings;
        this.parsers = new Parsers(settings);
    }

    public @Nullable Object read(InputStream in, @Nullable String label, @Nullable Object existing) {
        Workspace workspace = Workspace.take();
        return read(new ByteDecoder(in, label, settings.strict(), workspace), workspace, in, existing);
    }

    public @Nullable Object read(Reader in, @Nullable Object existing) {
        return read(in, Workspace.take(), in, existing);
    }

    public @Nullable Object read(Path file) throws IOException {
        InputStream in = Files.newInputStream(file);
        boolean handedOver = false;
        try {
            Object value = read(in, null, null);
            handedOver = value != null && isLazy(root.element().type());
            return value;
        } finally {
            if (!handedOver) {
                in.close();
            }
        }
    }

    public @Nullable Object read(XMLStreamReader parser, @Nullable Object existing) {
        return read(new Reading(new Cursor(parser, null, null, settings, rules), null, warned), null, existing);
    }

    public @Nullable Object read(Node node, @Nullable Object existing) {
        return read(open(node), existing);
    }

    public boolean takesRoot(InputStream in) {
        Workspace workspace = Workspace.take();
        return takesRoot(() -> start(new ByteDecoder(in, null, settings.strict(), workspace), workspace));
    }

    public boolean takesRoot(Reader in) {
        return takesRoot(() -> start(in, Workspace.take()));
    }

    public boolean takesRoot(XMLStreamReader parser) {
        return takesRoot(() -> new Reading(new Cursor(parser, null, null, settings, rules), null, warned));
    }

    public boolean takesRoot(Node node) {
        return takesRoot(open(node));
    }

    private boolean takesRoot(Supplier<Reading> start) {
        try {
            Reading reading = start.get();
            return reading.guarded(() -> {
                Roots.find(reading.values.cursor);
                return Roots.matches(reading.values.cursor, root);
            });
        } catch (XmlReadException e) {
            if (e.kind() != XmlReadException.Kind.INVALID) {
                throw e;
            }
            return false;
        }
    }

    private XMLStreamReader open(Node node) {
        try {
            return parsers.open(node);
        } catch (XMLStreamException e) {
            throw new IllegalArgumentException("Expected a DOM document or element, but got " + node.getNodeName(), e);
        }
    }

    private @Nullable Object read(Reader chars, Workspace workspace, Closeable input, @Nullable Object existing) {
        return read(start(chars, workspace), input, existing);
    }

    private Reading start(Reader chars, Workspace workspace) {
        CharSource source = new CharSource(chars, settings);
        XMLStreamReader parser;
        try {
            parser = parsers.open(source, workspace);
        } catch (XMLStreamException | RuntimeException e) {
            RuntimeException failure = Failures.ofParser(e, source, settings, "/");
            throw failure instanceof ValueException fault
                    ? Failures.at("/", source.preamble.inDocument(1, 1), fault)
                    : failure;
        }
        return new Reading(new Cursor(parser, source, workspace.names, settings, rules), workspace, warned);
    }

    private @Nullable Object read(Reading reading, @Nullable Closeable input, @Nullable Object existing) {
        return reading.<@Nullable Object>guarded(() -> {
            ValueReader values = reading.values;
            Roots.find(values.cursor);
            Roots.check(values.cursor, root);
            TypeMapping type = root.element().type();
            if (isLazy(type) && !values.isNil()) {
                values.leftovers.attributes();
                TypeMapping list = type instanceof RuntimeMapping runtime
                        ? runtime.declared().get()
                        : type;
                ItemIterator items = new ItemIterator(reading, list, input);
                return type.javaClass() == Stream.class ? items.stream() : items;
            }
            Object value = existing != null ? populate(values, type, existing) : values.root(root.element());
            reading.finish();
            return value;
        });
    }

    private static boolean isLazy(TypeMapping type) {
        return (type.javaClass() == Stream.class || type.javaClass() == Iterator.class)
                && !(type instanceof ConvertedMapping);
    }

    private static Object populate(ValueReader values, TypeMapping type, Object existing) {
        TypeMapping declared =
                type instanceof RuntimeMapping runtime ? runtime.declared().get() : type;
        if (declared instanceof ObjectMapping object) {
            return values.objects.read(object, existing);
        }
        Object read = values.read(declared);
        if (existing instanceof Map<?, ?> kept && read instanceof Map<?, ?> given) {
            Map<Object, Object> both = new LinkedHashMap<>(kept);
            both.putAll(given);
            read = both;
        }
        Container.replaceContent(existing, read);
        return existing;
    }
}
