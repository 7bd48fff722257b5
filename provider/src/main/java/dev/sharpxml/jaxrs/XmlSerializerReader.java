package dev.sharpxml.jaxrs;

import dev.sharpxml.XmlException;
import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Providers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Reads entities of {@code application/xml}, {@code text/xml} or any {@code +xml} type. It leaves JAXB-annotated
 * classes to JAXB, and raw types such as {@code String} to the runtime.
 *
 * <p>A bad request body is an {@link XmlReadException}, which {@link XmlSerializerFeature} answers with 400, 413 or
 * 415. In a client, a bad response is a {@link ProcessingException} with that cause.
 */
// Jersey matches nothing against application/*+xml, so the media type is tested in isReadable.
@Consumes(MediaType.WILDCARD)
public sealed class XmlSerializerReader implements MessageBodyReader<Object>
        permits Discovery.Reader, QuarkusDiscovery.Reader {

    private final Serializers serializers;

    @Context
    private @Nullable Providers providers;

    @Context
    private @Nullable Configuration configuration;

    /** Takes the factory from a {@code ContextResolver<XmlSerializerFactory>}, else from CDI, else the default. */
    public XmlSerializerReader() {
        this(Serializers.discovered());
    }

    /** Uses {@code factory} for every entity that names no profile. */
    public XmlSerializerReader(XmlSerializerFactory factory) {
        this(Serializers.of(factory));
    }

    XmlSerializerReader(Serializers serializers) {
        this.serializers = serializers;
    }

    @Override
    public boolean isReadable(
            Class<?> type, @Nullable Type genericType, Annotation @Nullable [] annotations, MediaType mediaType) {
        return MediaTypes.isXml(mediaType) && SupportedEntities.includes(type, genericType);
    }

    @Override
    public @Nullable Object readFrom(
            Class<Object> type,
            @Nullable Type genericType,
            Annotation @Nullable [] annotations,
            MediaType mediaType,
            MultivaluedMap<String, String> headers,
            InputStream stream)
            throws IOException {
        Binding binding = bindingOf(type, annotations);
        ErrorPolicy errors = binding.errors();
        boolean streamed = StreamedEntity.isStreamed(type);
        EntityInput body = new EntityInput(stream);
        try {
            if (WrappedEntity.class.equals(type)) {
                Object text =
                        serializers.find(String.class, binding).deserialize(body, Charsets.parameterOf(mediaType));
                return new WrappedEntity(text, String.class);
            }
            XmlSerializer<Object> serializer = serializers.find(genericType != null ? genericType : type, binding);
            boolean closesEarly = streamed
                    && errors == ErrorPolicy.CLIENT
                    && RestRuntime.of(headers).closesResponseAfterReading();
            InputStream input = closesEarly ? body.spooled() : body;
            Object entity = null;
            try {
                entity = serializer.deserialize(input, Charsets.parameterOf(mediaType));
            } finally {
                if (entity == null) {
                    // There are no items whose end would close it, and it may be a file of ours.
                    input.close();
                }
            }
            return streamed && entity != null ? StreamedEntity.of(entity, input, errors) : entity;
        } catch (UncheckedIOException e) {
            if (errors.blamesSender(e.getCause())) {
                throw errors.translate(e);
            }
            throw e.getCause();
        } catch (XmlException e) {
            throw body.wasEmpty() ? errors.translateEmpty(e) : errors.translate(e);
        }
    }

    private Binding bindingOf(Class<?> type, Annotation @Nullable [] annotations) {
        Binding binding = Binding.among(annotations);
        if (binding != null) {
            return binding;
        }
        CurrentRequest request = CurrentRequest.in(providers);
        return request != null
                ? request.bindRequest(type, annotations)
                : serializers.bindAlone(ErrorPolicy.of(configuration), annotations, providers);
    }

    /** Refuses a request whose Content-Length is past the limit. That of a stream of items is for each item. */
    void checkLength(long length, Type type, Binding binding) {
        if (StreamedEntity.isStreamed(Types.raw(type))) {
            return;
        }
        long limit = serializers.find(type, binding).readerSettings().maxDocumentSize();
        if (length > limit) {
            String reason = "the body has " + length + " bytes, past the limit of " + limit + " (maxDocumentSize)";
            throw RequestFault.mark(
                    new XmlReadException(XmlReadException.Kind.LIMIT_EXCEEDED, reason, "/", 0, 0, null));
        }
    }
}
