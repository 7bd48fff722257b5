package dev.sharpxml.internal.write;

import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.XmlWriteException;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.internal.model.ElementMapping;
import dev.sharpxml.internal.model.RootMapping;
import dev.sharpxml.internal.scalar.ValueRules;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.ValueException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import javax.xml.namespace.NamespaceContext;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Writes documents of one model with one set of settings, to any destination. It is shared between threads. */
public final class DocumentWriter {

    private final RootMapping root;
    private final XmlWriterSettings settings;
    private final ValueRules rules;
    private final Layout layout;
    private final @Nullable Prefixes prefixes;

    public DocumentWriter(
            RootMapping root, XmlWriterSettings settings, ValueRules rules, XmlSerializerNamespaces namespaces) {
        this.rules = rules;
        this.root = root;
        this.settings = settings;
        this.layout = new Layout(settings, rules);
        boolean none = root.anyName() || (root.bare() && namespaces.equals(XmlSerializerNamespaces.defaults()));
        this.prefixes = none ? null : new Prefixes(namespaces);
    }

    public void write(@Nullable Object value, OutputStream out) throws IOException {
        writeBytes(value, out);
        if (settings.closeOutput()) {
            out.close();
        }
    }

    public void write(@Nullable Object value, Writer out) throws IOException {
        writeText(value, ByteSink.toChars(out), false);
        out.flush();
        if (settings.closeOutput()) {
            out.close();
        }
    }

    public void write(@Nullable Object value, Path file) throws IOException {
        AtomicFile.replace(file, out -> writeBytes(value, out));
    }

    public String toXml(@Nullable Object value) {
        StringBuilder xml = new StringBuilder(0);
        writeText(value, ByteSink.toChars(xml), false);
        return xml.toString();
    }

    public void write(@Nullable Object value, XMLStreamWriter out) {
        NamespaceContext context = out.getNamespaceContext();
        Markup markup = new StaxMarkup(out, rules, settings.checkCharacters());
        write(value, markup, context == null ? "" : Uris.orEmpty(context.getNamespaceURI("")));
    }

    public void write(@Nullable Object value, Node parent) {
        Document document = parent instanceof Document itself ? itself : parent.getOwnerDocument();
        DomMarkup markup = new DomMarkup(document, rules, settings.checkCharacters());
        write(value, markup, parent instanceof Element ? Uris.orEmpty(parent.lookupNamespaceURI(null)) : "");
        parent.appendChild(markup.root());
    }

    private void writeBytes(@Nullable Object value, OutputStream out) {
        writeText(value, ByteSink.toBytes(out, layout.charset), layout.marked);
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void writeText(@Nullable Object value, ByteSink sink, boolean marked) {
        Utf8Buffer buffer = new Utf8Buffer(layout, sink);
        if (marked) {
            buffer.put("\uFEFF");
        }
        buffer.put(layout.declaration);
        write(value, new TextMarkup(buffer, layout), "");
    }

    private void write(@Nullable Object value, Markup markup, String outerDefault) {
        ElementMapping element = root.element();
        try {
            element = root.elementFor(value);
            new ValueWriter(new Output(markup, outerDefault, settings), prefixes).root(element, value);
            markup.finish();
        } catch (WriteFailure failure) {
            throw failure.toException();
        } catch (WriteFailure.FromOutput failure) {
            throw failure.thrown();
        } catch (ValueException e) {
            throw new XmlWriteException(e.reason(), "/" + element.name().local(), e.getCause());
        } catch (StackOverflowError e) {
            String reason =
                    "the elements nest too deep for this thread's stack. Lower maxDepth, or give it a larger one";
            throw new XmlWriteException(reason, "/" + element.name().local(), e);
        }
    }
}
