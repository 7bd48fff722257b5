package dev.sharpxml.jaxrs;

import dev.sharpxml.XmlException;
import dev.sharpxml.XmlReadException;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.NoContentException;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** How a fault in reading an entity is reported, which depends on where the provider runs. */
enum ErrorPolicy {
    CLIENT,
    SERVER,
    /** On a server, where the fault may not reach {@link XmlExceptionMapper}: in a part, or without the feature. */
    SERVER_WITHOUT_MAPPER;

    /** The policy for an entity that has no {@link Binding}. */
    static ErrorPolicy of(@Nullable Configuration configuration) {
        try {
            boolean server = configuration != null && configuration.getRuntimeType() == RuntimeType.SERVER;
            return server ? SERVER_WITHOUT_MAPPER : CLIENT;
        } catch (RuntimeException outsideAnyRequest) {
            return CLIENT;
        }
    }

    /** What to throw for {@code e}, which came of reading an entity. */
    RuntimeException translate(RuntimeException e) {
        if (e instanceof UncheckedIOException unchecked && blamesSender(unchecked.getCause())) {
            return translate(damaged(unchecked.getCause()));
        }
        return switch (this) {
            case CLIENT -> new ProcessingException(e.getMessage(), e);
            case SERVER -> RequestFault.mark(e);
            case SERVER_WITHOUT_MAPPER -> e instanceof XmlReadException fault ? Problem.refusal(fault) : e;
        };
    }

    /** What to throw for {@code e}, which came of an entity with no bytes. */
    RuntimeException translateEmpty(XmlException e) {
        return this == CLIENT
                ? new ProcessingException(e.getMessage(), new NoContentException("The response has no body", e))
                : translate(e);
    }

    /** Whether {@code e} is how a request that is cut off or badly compressed fails, and no fault of the server's. */
    boolean blamesSender(@Nullable IOException e) {
        return this != CLIENT && (e instanceof EOFException || e instanceof ZipException);
    }

    private static XmlReadException damaged(@Nullable IOException cause) {
        String reason = "the body is cut off, or its content encoding is damaged";
        return new XmlReadException(XmlReadException.Kind.INVALID, reason, "/", 0, 0, cause);
    }
}
