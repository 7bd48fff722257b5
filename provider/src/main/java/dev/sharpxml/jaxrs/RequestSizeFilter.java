package dev.sharpxml.jaxrs;

import dev.sharpxml.jaxrs.ResourceMethod.Entity;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;

/** The last request filter. It refuses an oversized body unread: Jersey waits for a body before it calls a reader. */
final class RequestSizeFilter implements ContainerRequestFilter {

    private final CurrentRequest current;

    RequestSizeFilter(CurrentRequest current) {
        this.current = current;
    }

    @Override
    public void filter(ContainerRequestContext request) {
        // Started here, on the request's own thread, which knows the method.
        Exchange exchange = Exchange.start(request, current);
        Entity entity = exchange.method().request();
        if (entity == null || !Types.isComplete(entity.type())) {
            return;
        }
        String length = request.getHeaderString(HttpHeaders.CONTENT_LENGTH);
        Class<?> type = Types.raw(entity.type());
        if (length == null || !SupportedEntities.includes(type, entity.type())) {
            return;
        }
        MediaType mediaType = request.getMediaType();
        Binding binding = exchange.bindRequest(entity);
        if (MediaTypes.isXml(mediaType)
                && current.providers().getMessageBodyReader(type, entity.type(), binding.appendedTo(null), mediaType)
                        instanceof XmlSerializerReader reader) {
            reader.checkLength(parseLength(length), entity.type(), binding);
        }
    }

    /** Not {@code getLength()}, which is an int. */
    private static long parseLength(String header) {
        try {
            return Long.parseLong(header.strip());
        } catch (NumberFormatException malformed) {
            return -1; // The limit still holds while the body is read.
        }
    }
}
