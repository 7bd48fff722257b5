package dev.sharpxml.jaxrs;

import dev.sharpxml.XmlException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.ws.rs.ext.Providers;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.lang.annotation.Annotation;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes entities as {@code application/xml}, {@code text/xml} or any {@code +xml} type. It leaves JAXB-annotated
 * classes to JAXB, and raw types such as {@code String} to the runtime.
 *
 * @see XmlSerializerFeature
 */
// No XML type is named here: a runtime would offer it for every method that has no @Produces, JSON endpoints included.
@Produces(MediaType.WILDCARD)
public sealed class XmlSerializerWriter implements MessageBodyWriter<Object>
        permits Discovery.Writer, QuarkusDiscovery.Writer {

    private static final Logger LOG = System.getLogger(XmlSerializerWriter.class.getPackageName());

    private final Serializers serializers;

    @Context
    private @Nullable Providers providers;

    /** Takes the factory from a {@code ContextResolver<XmlSerializerFactory>}, else from CDI, else the default. */
    public XmlSerializerWriter() {
        this(Serializers.discovered());
    }

    /** Uses {@code factory} for every entity that names no profile. */
    public XmlSerializerWriter(XmlSerializerFactory factory) {
        this(Serializers.of(factory));
    }

    XmlSerializerWriter(Serializers serializers) {
        this.serializers = serializers;
    }

    @Override
    public boolean isWriteable(
            Class<?> type, @Nullable Type genericType, Annotation @Nullable [] annotations, MediaType mediaType) {
        if (!MediaTypes.isXml(mediaType) || !SupportedEntities.includes(type, genericType)) {
            return false;
        }
        CurrentRequest request = Binding.among(annotations) == null ? CurrentRequest.in(providers) : null;
        if (request == null || !request.isNegotiating(mediaType)) {
            return true;
        }
        // Declining leaves the caller with the answer that it got before this provider was there.
        boolean generic = genericType instanceof ParameterizedType
                && Types.raw(genericType).isAssignableFrom(type);
        return request.accept().prefers(mediaType)
                && serializers.canMap(
                        generic ? Objects.requireNonNull(genericType) : type, request.bindNested(annotations));
    }

    @Override
    public void writeTo(
            Object entity,
            Class<?> type,
            @Nullable Type genericType,
            Annotation @Nullable [] annotations,
            MediaType mediaType,
            @Nullable MultivaluedMap<String, Object> headers,
            OutputStream stream)
            throws IOException {
        Binding binding = Binding.among(annotations);
        CurrentRequest request = binding == null ? CurrentRequest.in(providers) : null;
        if (binding == null) {
            binding = request != null
                    ? request.bindNested(annotations)
                    : serializers.bindAlone(ErrorPolicy.CLIENT, annotations, providers);
        }
        XmlSerializer<Object> serializer = find(entity, genericType, binding);
        // RESTEasy gives an event no headers, and Jersey those of the whole stream.
        if (headers == null || MediaTypes.isEventStream(headers.getFirst(HttpHeaders.CONTENT_TYPE))) {
            serializer = Charsets.forEvent(serializer);
        } else {
            // A part is UTF-8 unless it says otherwise: its headers have been sent, or are a copy.
            MediaType labelled = request != null ? Charsets.orDefault(mediaType, "utf-8") : mediaType;
            serializer = Charsets.forMessage(serializer, labelled, binding.request());
            headers.putSingle(
                    HttpHeaders.CONTENT_TYPE,
                    mediaType.withCharset(serializer.writerSettings().encodingName()));
        }
        HeldOutput output = new HeldOutput(stream);
        try {
            serializer.serialize(WrappedEntity.unwrap(entity), output);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (XmlException e) {
            if (output.isReleased()) {
                // Too late for an exception mapper, and not every runtime logs the cause.
                LOG.log(Level.ERROR, "An XML entity was cut off after its start had been sent", e);
            }
            throw e;
        }
        output.release();
    }

    Serializers serializers() {
        return serializers;
    }

    private XmlSerializer<Object> find(Object entity, @Nullable Type genericType, Binding binding) {
        try {
            return serializers.find(
                    entity instanceof WrappedEntity wrapped ? wrapped.type() : EntityType.of(entity, genericType),
                    binding);
        } catch (RuntimeException e) {
            // The serializer would have closed it.
            if (entity instanceof Stream<?> unwritten) {
                try (unwritten) {
                    throw e;
                }
            }
            throw e;
        }
    }
}
