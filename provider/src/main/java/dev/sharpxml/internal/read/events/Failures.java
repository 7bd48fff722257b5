package dev.sharpxml.internal.read.events;

import com.ctc.wstx.exc.WstxLazyException;
import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.internal.read.chars.CharSource;
import dev.sharpxml.internal.read.chars.Position;
import dev.sharpxml.internal.read.chars.UnknownEncoding;
import dev.sharpxml.internal.support.ValueException;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Makes the exceptions that leave the reader. */
public final class Failures {
    private Failures() {}

    public static XmlReadException at(String path, Position position, ValueException fault) {
        XmlReadException.Kind kind = fault.isPastLimit()
                ? XmlReadException.Kind.LIMIT_EXCEEDED
                : fault instanceof UnknownEncoding
                        ? XmlReadException.Kind.UNSUPPORTED_ENCODING
                        : XmlReadException.Kind.INVALID;
        return new XmlReadException(kind, fault.reason(), path, position.line(), position.column(), fault.getCause());
    }

    /** What to throw for something that came out of our own Woodstox, which may be the input's own failure. */
    static RuntimeException ofWoodstox(Exception thrown, CharSource source, XmlReaderSettings settings) {
        Exception cause = unwrapped(thrown);
        if (cause instanceof RuntimeException unchecked && (cause instanceof ValueException || source.inputFailed())) {
            return unchecked;
        }
        ValueException fault = source.fault();
        if (fault == null) {
            fault = SyntaxErrors.explain(cause, settings, source.isCutOff());
            if (source.looksLikeHtml() && !fault.isPastLimit()) {
                fault = new ValueException("expected XML, found an HTML page");
            }
        }
        Location location = locationOf(cause);
        return location == null ? fault : new LocatedFault(fault, position(location, source));
    }

    /** As {@link #ofWoodstox}, for the caller's parser or a DOM's. */
    static RuntimeException ofOtherParser(Exception thrown, XmlReaderSettings settings) {
        Exception cause = unwrapped(thrown);
        if (cause instanceof ValueException || cause instanceof UncheckedIOException) {
            return (RuntimeException) cause;
        } else if (cause instanceof XMLStreamException reported
                && reported.getNestedException() instanceof IOException failure) {
            return new UncheckedIOException(failure);
        }
        ValueException fault = SyntaxErrors.explain(cause, settings, false);
        Location location = locationOf(cause);
        return location == null ? fault : new LocatedFault(fault, position(location));
    }

    private static Exception unwrapped(Exception thrown) {
        return thrown instanceof WstxLazyException && thrown.getCause() instanceof XMLStreamException late
                ? late
                : thrown;
    }

    /** With none, the cursor's own is better than nothing. */
    private static @Nullable Location locationOf(Exception thrown) {
        return thrown instanceof XMLStreamException reported ? reported.getLocation() : null;
    }

    static Position position(@Nullable Location location) {
        return location == null || location.getLineNumber() < 1
                ? Position.UNKNOWN
                : new Position(location.getLineNumber(), Math.max(1, location.getColumnNumber()));
    }

    static Position position(@Nullable Location location, CharSource source) {
        Position seen = position(location);
        return seen.line() == 0 ? source.inDocument(1, 1) : source.inDocument(seen.line(), seen.column());
    }
}
