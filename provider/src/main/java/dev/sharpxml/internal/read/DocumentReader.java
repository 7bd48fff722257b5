package dev.sharpxml.internal.read;

import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.internal.model.FormerNames;
import dev.sharpxml.internal.model.RootMapping;
import dev.sharpxml.internal.read.chars.DocumentInput;
import dev.sharpxml.internal.read.events.Cursor;
import dev.sharpxml.internal.read.values.RootReader;
import dev.sharpxml.internal.scalar.ValueRules;
import dev.sharpxml.internal.support.ValueException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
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

    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    public DocumentReader(RootMapping root, XmlReaderSettings settings, ValueRules rules) {
        this.rules = rules;
        this.root = root;
        this.settings = settings;
    }

    public @Nullable Object read(InputStream in, @Nullable String label, @Nullable Object existing) {
        return read(Cursor.on(DocumentInput.of(in, label, settings.strict()), settings, rules), in, existing);
    }

    public @Nullable Object read(Reader in, @Nullable Object existing) {
        return read(Cursor.on(DocumentInput.of(in), settings, rules), in, existing);
    }

    public @Nullable Object read(Path file) throws IOException {
        InputStream in = Files.newInputStream(file);
        boolean handedOver = false;
        try {
            Object value = read(in, null, null);
            handedOver = value != null && RootReader.isLazy(root.element().type());
            return value;
        } finally {
            if (!handedOver) {
                in.close();
            }
        }
    }

    public @Nullable Object read(XMLStreamReader parser, @Nullable Object existing) {
        return read(Cursor.on(parser, settings, rules), null, existing);
    }

    public @Nullable Object read(Node node, @Nullable Object existing) {
        return read(Cursor.on(node, settings, rules), null, existing);
    }

    public boolean takesRoot(InputStream in) {
        return takesRoot(Cursor.on(DocumentInput.of(in, null, settings.strict()), settings, rules));
    }

    public boolean takesRoot(Reader in) {
        return takesRoot(Cursor.on(DocumentInput.of(in), settings, rules));
    }

    public boolean takesRoot(XMLStreamReader parser) {
        return takesRoot(Cursor.on(parser, settings, rules));
    }

    public boolean takesRoot(Node node) {
        return takesRoot(Cursor.on(node, settings, rules));
    }

    private boolean takesRoot(Cursor cursor) {
        try {
            Roots.find(cursor);
            return Roots.matches(cursor, root) || hasFormerName(cursor);
        } catch (ValueException e) {
            XmlReadException failure = cursor.locator.report(e);
            if (failure.kind() != XmlReadException.Kind.INVALID) {
                throw failure;
            }
            return false;
        }
    }

    private boolean hasFormerName(Cursor cursor) {
        return FormerNames.fits(root.element(), cursor.namespace(), cursor.local());
    }

    private @Nullable Object read(Cursor cursor, @Nullable Closeable input, @Nullable Object existing) {
        try {
            Roots.find(cursor);
            if (!Roots.matches(cursor, root) && hasFormerName(cursor)) {
                cursor.locator.markForeign();
            } else {
                Roots.check(cursor, root);
            }
            return new RootReader(cursor, warned).read(root.element(), input, existing);
        } catch (ValueException e) {
            throw cursor.locator.report(e);
        } catch (StackOverflowError e) {
            throw cursor.locator.reportStackOverflow();
        }
    }
}
