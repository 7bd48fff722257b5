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
import java.lang.reflect.Type;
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
public sealed class XmlSerializerWriter implements MessageBodyWriter<Object> permits Discovery.Writer {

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
        return Jurisdiction.isXml(mediaType) && Jurisdiction.covers(type, genericType);
    }

    @Override
    public void writeTo(
            Object entity,
            Class<?> type,
            @Nullable Type genericType,
            Annotation @Nullable [] annotations,
            MediaType mediaType,
            MultivaluedMap<String, Object> headers,
            OutputStream stream)
            throws IOException {
        XmlSerializer<Object> serializer = Charsets.encoding(find(entity, genericType, annotations), mediaType);
        String charset = serializer.writerSettings().encodingName();
        headers.putSingle(HttpHeaders.CONTENT_TYPE, mediaType.withCharset(charset));
        HeldOutput output = new HeldOutput(stream);
        try {
            serializer.serialize(entity, output);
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

    private XmlSerializer<Object> find(Object entity, @Nullable Type genericType, Annotation @Nullable [] annotations) {
        try {
            return serializers.find(EntityType.of(entity, genericType), annotations, providers);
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
