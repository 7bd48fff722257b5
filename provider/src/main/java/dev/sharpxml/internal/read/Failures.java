package dev.sharpxml.internal.read;

import com.ctc.wstx.exc.WstxLazyException;
import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.internal.support.ValueException;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Makes the exceptions that leave the reader. */
final class Failures {

    private Failures() {}

    static XmlReadException at(String path, Position position, ValueException fault) {
        XmlReadException.Kind kind = fault.isPastLimit()
                ? XmlReadException.Kind.LIMIT_EXCEEDED
                : fault instanceof UnknownEncoding
                        ? XmlReadException.Kind.UNSUPPORTED_ENCODING
                        : XmlReadException.Kind.INVALID;
        return new XmlReadException(kind, fault.reason(), path, position.line(), position.column(), fault.getCause());
    }

    /** What to throw for something that came out of the parser, which may be the input's own failure. */
    static RuntimeException ofParser(
            Exception thrown, @Nullable CharSource source, XmlReaderSettings settings, String path) {
        if (thrown instanceof WstxLazyException && thrown.getCause() instanceof XMLStreamException late) {
            return ofParser(late, source, settings, path);
        }
        boolean inputFailed = source == null ? thrown instanceof UncheckedIOException : source.inputFailed();
        if (thrown instanceof RuntimeException unchecked && (thrown instanceof ValueException || inputFailed)) {
            return unchecked;
        }
        XMLStreamException reported = thrown instanceof XMLStreamException e ? e : null;
        ValueException fault = source == null ? null : source.fault();
        if (fault == null
                && reported != null
                && reported.getNestedException() instanceof IOException failure
                && source == null) {
            return new UncheckedIOException(failure);
        }
        if (fault == null) {
            fault = SyntaxErrors.explain(thrown, settings, source != null && source.isCutOff());
            if (source != null && source.preamble.looksLikeHtml() && !fault.isPastLimit()) {
                fault = new ValueException("expected XML, found an HTML page");
            }
        }
        Location location = reported == null ? null : reported.getLocation();
        // With no location the parser's own is better than none, and only the cursor has that.
        return location == null ? fault : at(path, position(location, source), fault);
    }

    static Position position(@Nullable Location location, @Nullable CharSource source) {
        if (location == null || location.getLineNumber() < 1) {
            return source == null ? Position.UNKNOWN : source.preamble.inDocument(1, 1);
        }
        int column = Math.max(1, location.getColumnNumber());
        return source == null
                ? new Position(location.getLineNumber(), column)
                : source.preamble.inDocument(location.getLineNumber(), column);
    }
}
