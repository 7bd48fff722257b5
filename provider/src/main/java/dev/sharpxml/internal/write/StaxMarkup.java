package dev.sharpxml.internal.write;

import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.ValueRules;
import dev.sharpxml.internal.support.Token;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.ValueException;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.xml.namespace.NamespaceContext;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** Passes markup to the caller's StAX writer, whose layout and encoding are its own. */
final class StaxMarkup extends Markup {

    private interface Step {
        void run() throws XMLStreamException;
    }

    private final XMLStreamWriter writer;
    private final boolean checkCharacters;

    StaxMarkup(XMLStreamWriter writer, ValueRules rules, boolean checkCharacters) {
        super(rules);
        this.writer = writer;
        this.checkCharacters = checkCharacters;
    }

    @Override
    void startTag(@Nullable Token prefix, XmlName name) {
        run(() -> writer.writeStartElement(text(prefix), name.local(), name.namespace()));
    }

    @Override
    void namespace(@Nullable Token prefix, String uri) {
        if (prefix == null) {
            run(() -> writer.writeDefaultNamespace(checked(uri)));
        } else {
            run(() -> writer.writeNamespace(prefix.text(), checked(uri)));
        }
    }

    @Override
    void attribute(@Nullable Token prefix, XmlName name, String value) {
        if (prefix == null) {
            run(() -> writer.writeAttribute(name.local(), checked(value)));
        } else {
            run(() -> writer.writeAttribute(prefix.text(), name.namespace(), name.local(), checked(value)));
        }
    }

    @Override
    void text(String text) {
        run(() -> writer.writeCharacters(checked(text)));
    }

    @Override
    void cdata(String text) {
        // Not every writer splits a section that holds its own end.
        if (text.contains("]]>")) {
            text(text);
        } else {
            run(() -> writer.writeCData(checked(text)));
        }
    }

    @Override
    void comment(String text) {
        run(() -> writer.writeComment(text));
    }

    @Override
    void instruction(String target, String data) {
        run(() -> writer.writeProcessingInstruction(target, data));
    }

    @Override
    void endTag(@Nullable Token prefix, XmlName name) {
        run(writer::writeEndElement);
    }

    /** A repairing writer may drop a second declaration of a prefix, and a value that uses it would change. */
    @Override
    boolean isTaken(String prefix) {
        NamespaceContext context = writer.getNamespaceContext();
        return context != null && !Uris.orEmpty(context.getNamespaceURI(prefix)).isEmpty();
    }

    @Override
    void finish() {
        run(writer::flush);
    }

    private String checked(String text) {
        return Characters.checked(text, checkCharacters);
    }

    private static void run(Step step) {
        try {
            step.run();
        } catch (XMLStreamException e) {
            if (e.getNestedException() instanceof IOException failure) {
                throw new UncheckedIOException(failure);
            }
            throw ValueException.thrownBy("the StAX writer refused it", e);
        }
    }
}
