package dev.sharpxml.internal.read.events;

import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.internal.read.chars.DocumentInput;
import dev.sharpxml.internal.read.scanner.ByteScanner;
import dev.sharpxml.internal.read.scanner.ScannerReader;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.util.StreamReaderDelegate;
import org.jspecify.annotations.Nullable;

/** The parser of a document that comes as bytes or characters: the scanner until it stops, and Woodstox from there on. */
final class DocumentParser extends StreamReaderDelegate {
    final ByteScanner scanner;

    private final DocumentInput input;
    private final XmlReaderSettings settings;
    private final Limits limits;
    private final boolean recordsTags;
    private final ReadBuffers buffers = ReadBuffers.take();
    private @Nullable WoodstoxParser woodstox;

    DocumentParser(DocumentInput input, XmlReaderSettings settings, Limits limits, boolean recordsTags) {
        this.recordsTags = recordsTags;
        this.input = input;
        this.settings = settings;
        this.limits = limits;
        this.scanner = new ByteScanner(input, buffers.scanner, settings);
        setParent(new ScannerReader(scanner));
    }

    /** Woodstox's next event. The cursor asks the scanner itself, for as long as that has any. */
    @Override
    public int next() throws XMLStreamException {
        if (woodstox == null) {
            woodstox = new WoodstoxParser(input, scanner.unreadInput(), settings, buffers, limits, recordsTags);
            setParent(settings.checkCharacters() ? woodstox : new UnescapingParser(woodstox));
        }
        return super.next();
    }

    boolean isEmptyTag() {
        return woodstox != null ? woodstox.isEmptyTag() : scanner.tag().isEmpty();
    }

    /** The start tag as the document spells it, if that is known. */
    @Nullable
    String tagText() {
        return woodstox != null ? woodstox.source().lastTag() : scanner.tagText();
    }

    boolean hasInternalSubset() {
        return woodstox != null && WoodstoxParser.hasInternalSubset(woodstox.getParent());
    }

    /** Whether the token just read can have had more than {@code limit} characters in a value. */
    boolean tokenMayExceed(int limit) {
        return woodstox != null && woodstox.source().tokenMayExceed(limit);
    }

    void renewBudget() {
        if (woodstox != null) {
            woodstox.source().renewBudget();
        } else {
            scanner.renewBudget();
        }
    }

    @Override
    public void close() throws XMLStreamException {
        super.close();
        buffers.giveBack();
    }
}
