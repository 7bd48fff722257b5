package dev.sharpxml.jaxrs;

import dev.sharpxml.jaxrs.ResourceMethod.Entity;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.Providers;
import java.lang.annotation.Annotation;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Settles a response's media type where its runtime has not. One that the application has set is never changed, and XML
 * is not given to a caller who does not prefer it while there is another answer.
 */
final class Negotiation {

    private static final Annotation[] NO_ANNOTATIONS = {};

    private final ContainerResponseContext response;
    private final Entity declared;
    private final AcceptHeader accept;
    private final Providers providers;

    Negotiation(ContainerResponseContext response, Entity declared, AcceptHeader accept, Providers providers) {
        this.response = response;
        this.declared = declared;
        this.accept = accept;
        this.providers = providers;
    }

    /** Null leaves the choice to the runtime. */
    @Nullable
    MediaType mediaType(boolean failed) {
        MediaType chosen = response.getMediaType();
        if (chosen == null) {
            return declared.mediaTypes().isEmpty() ? beforeTheRuntime() : accept.xmlFor(declared.mediaTypes());
        }
        return failed || MediaTypes.isXml(chosen) || !declared.leavesMediaTypeOpen() ? chosen : orWritable(chosen);
    }

    /** Whether {@code mediaType} may be the runtime's choice from the Accept header, and not the application's. */
    boolean mayHaveChosen(MediaType mediaType) {
        return declared.leavesMediaTypeOpen() && accept.names(mediaType);
    }

    /** Quarkus chooses after the filters, and would take our writer's type without asking it. */
    private @Nullable MediaType beforeTheRuntime() {
        Object entity = response.getEntity();
        if (entity instanceof Number || entity instanceof Boolean || entity instanceof Character) {
            // The runtime's writers for these classes come before ours.
            return null;
        }
        MediaType preferred = accept.xmlFor(List.of());
        if (preferred != null) {
            return preferred;
        } else if (offersJson()) {
            return MediaType.APPLICATION_JSON_TYPE;
        }
        boolean text = entity instanceof Enum<?> || entity instanceof UUID || entity instanceof Temporal;
        return accept.best(List.of(text ? MediaType.TEXT_PLAIN_TYPE : MediaType.APPLICATION_XML_TYPE));
    }

    /** A runtime that finds no writer for the caller's first wish takes that type all the same, and then fails. */
    private MediaType orWritable(MediaType chosen) {
        MediaType xml = accept.best(accept.xmlTypes());
        boolean negotiated = mayHaveChosen(chosen) || MediaTypes.same(chosen, MediaType.APPLICATION_OCTET_STREAM_TYPE);
        if (xml == null || !negotiated || writerFor(chosen) != null) {
            return chosen;
        }
        return offersJson() ? MediaType.APPLICATION_JSON_TYPE : xml;
    }

    private boolean offersJson() {
        Object writer =
                accept.quality(MediaType.APPLICATION_JSON_TYPE) > 0 ? writerFor(MediaType.APPLICATION_JSON_TYPE) : null;
        return writer != null && !RestRuntime.of(writer).writesAnythingAsText(writer);
    }

    private @Nullable Object writerFor(MediaType mediaType) {
        return providers.getMessageBodyWriter(
                response.getEntityClass(), response.getEntityType(), NO_ANNOTATIONS, mediaType);
    }
}
