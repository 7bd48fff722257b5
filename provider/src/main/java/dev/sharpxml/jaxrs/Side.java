package dev.sharpxml.jaxrs;

import dev.sharpxml.XmlReadException;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Configuration;
import org.jspecify.annotations.Nullable;

/** Where the provider runs, which decides whose fault a bad document is. */
enum Side {
    CLIENT,
    SERVER,
    /** A server that may have been given the reader without the feature, and so no {@link XmlExceptionMapper}. */
    SERVER_WITHOUT_MAPPER;

    /** The side of an entity that has no {@link Binding}. */
    static Side of(@Nullable Configuration configuration) {
        try {
            boolean server = configuration != null && configuration.getRuntimeType() == RuntimeType.SERVER;
            return server ? SERVER_WITHOUT_MAPPER : CLIENT;
        } catch (RuntimeException outsideAnyRequest) {
            return CLIENT;
        }
    }

    /** What to throw for {@code e}, which came of reading an entity. */
    RuntimeException blame(RuntimeException e) {
        return switch (this) {
            case CLIENT -> new ProcessingException(e.getMessage(), e);
            case SERVER -> RequestFault.mark(e);
            case SERVER_WITHOUT_MAPPER -> e instanceof XmlReadException fault ? Problem.refusal(fault) : e;
        };
    }
}
