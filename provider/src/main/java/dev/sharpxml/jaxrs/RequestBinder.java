package dev.sharpxml.jaxrs;

import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.jaxrs.ResourceMethod.Entity;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Providers;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells the reader what one resource method declares about its request, and refuses an oversized one unread. */
final class RequestBinder implements ContainerRequestFilter, ReaderInterceptor {

    private final @Nullable Entity entity;

    private final Supplier<@Nullable Providers> providers;

    private volatile @Nullable ContextResolver<XmlSerializerFactory> resolver;

    RequestBinder(ResourceMethod method, Supplier<@Nullable Providers> providers) {
        this.providers = providers;
        Entity declared = method.request();
        boolean ours = declared != null && Jurisdiction.covers(Types.raw(declared.type()), declared.type());
        this.entity = ours ? declared : null;
    }

    /** Looked up on the thread of the first request: that can fail on a thread that completes a response. */
    ContextResolver<XmlSerializerFactory> resolver() {
        ContextResolver<XmlSerializerFactory> known = resolver;
        if (known == null) {
            known = Serializers.resolverIn(providers.get());
            resolver = known;
        }
        return known;
    }

    // The length is checked here because Jersey waits for the body before it calls a reader.
    @Override
    public void filter(ContainerRequestContext request) {
        ContextResolver<XmlSerializerFactory> factories = resolver();
        Providers runtime = providers.get();
        if (entity == null || runtime == null || !Types.isComplete(entity.type())) {
            return;
        }
        MediaType mediaType = request.getMediaType();
        String length = request.getHeaderString(HttpHeaders.CONTENT_LENGTH);
        if (length == null || !Jurisdiction.isXml(mediaType)) {
            return;
        }
        Annotation[] annotations = {new Binding(Side.SERVER, entity.shape(), factories)};
        Object chosen = runtime.getMessageBodyReader(Types.raw(entity.type()), entity.type(), annotations, mediaType);
        if (chosen instanceof XmlSerializerReader reader) {
            reader.checkLength(parseLength(length), entity.type(), annotations);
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

    @Override
    public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        if (entity != null && Jurisdiction.isXml(context.getMediaType())) {
            Class<?> declared = Types.raw(entity.type());
            // A filter may read the body too, as a type of its own choosing.
            if (context.getType().isAssignableFrom(declared)) {
                context.setAnnotations(
                        new Binding(Side.SERVER, entity.shape(), resolver()).appendedTo(context.getAnnotations()));
                if (!Types.isComplete(context.getGenericType())) {
                    context.setType(declared);
                    context.setGenericType(entity.type());
                }
            }
        }
        return context.proceed();
    }
}
