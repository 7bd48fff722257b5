package dev.sharpxml.jaxrs;

import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlWriteException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Marks an {@link XmlReadException} as being about the request's body, and not about a file or a response that the
 * resource read. It is attached as a suppressed exception, so that a resource or a mapper catches the usual type, and
 * so that it follows the exception from thread to thread.
 */
final class RequestFault extends Exception {

    private static final long serialVersionUID = 1L;

    private RequestFault() {
        super("in the request's body", null, false, false);
    }

    static RuntimeException mark(RuntimeException e) {
        if (e instanceof XmlReadException && behind(e) == null) {
            e.addSuppressed(new RequestFault());
        }
        return e;
    }

    /** The request's fault that {@code e} is, or that stopped a response which echoes the request's items. */
    static @Nullable XmlReadException behind(Throwable e) {
        Throwable fault = e instanceof XmlWriteException ? e.getCause() : e;
        return fault instanceof XmlReadException read
                        && Arrays.stream(read.getSuppressed()).anyMatch(RequestFault.class::isInstance)
                ? read
                : null;
    }
}
