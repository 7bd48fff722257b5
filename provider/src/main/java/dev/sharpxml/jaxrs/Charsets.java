package dev.sharpxml.jaxrs;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlWriterSettings;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.MediaType;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a media type's charset parameter, a document's declaration and its bytes agree. */
final class Charsets {

    /** The labels that give no byte order, for which RFC 7303 wants a mark. */
    private static final Set<String> NEED_A_MARK = Set.of("utf-16", "utf-32");

    private Charsets() {}

    static @Nullable String parameterOf(MediaType mediaType) {
        return mediaType.getParameters().get(MediaType.CHARSET_PARAMETER);
    }

    static MediaType withoutParameter(MediaType mediaType) {
        Map<String, String> parameters = new HashMap<>(mediaType.getParameters());
        parameters.keySet().removeIf(MediaType.CHARSET_PARAMETER::equalsIgnoreCase);
        return new MediaType(mediaType.getType(), mediaType.getSubtype(), parameters);
    }

    static MediaType orDefault(MediaType mediaType, @Nullable String charset) {
        return charset == null || parameterOf(mediaType) != null ? mediaType : mediaType.withCharset(charset);
    }

    /** {@code serializer}, set to what a stream of server-sent events always is: UTF-8, with no mark inside it. */
    static XmlSerializer<Object> forEvent(XmlSerializer<Object> serializer) {
        XmlWriterSettings settings = serializer.writerSettings();
        return settings.encoding().equals(StandardCharsets.UTF_8) && !settings.byteOrderMark()
                ? serializer
                : serializer.withWriterSettings(unmarked(settings, StandardCharsets.UTF_8));
    }

    /** {@code serializer}, set to the charset of a whole message. It answers {@code request}, if that is not null. */
    static XmlSerializer<Object> forMessage(
            XmlSerializer<Object> serializer, MediaType mediaType, @Nullable ContainerRequestContext request) {
        WebConventions conventions = WebConventions.of(serializer.like());
        if (request == null || conventions == null) {
            return encoding(serializer, mediaType);
        }
        XmlSerializer<Object> encoded = encoding(serializer, orDefault(mediaType, conventions.charsetFor(request)));
        XmlWriterSettings settings = encoded.writerSettings();
        boolean dropsMark = !conventions.marksUtf16()
                && settings.encodingName().equals("utf-16")
                && !serializer.writerSettings().byteOrderMark();
        return dropsMark ? encoded.withWriterSettings(unmarked(settings, StandardCharsets.UTF_16LE)) : encoded;
    }

    /** {@code serializer}, set to the charset that {@code mediaType} asks for, if it asks for one that exists. */
    private static XmlSerializer<Object> encoding(XmlSerializer<Object> serializer, MediaType mediaType) {
        XmlWriterSettings settings = serializer.writerSettings();
        Charset asked = writable(parameterOf(mediaType));
        if (asked != null && !asked.equals(settings.encoding())) {
            XmlWriterSettings recoded = unmarked(settings, asked);
            return serializer.withWriterSettings(lacksMark(recoded) ? marked(recoded) : recoded);
        }
        return lacksMark(settings) ? serializer.withWriterSettings(marked(settings)) : serializer;
    }

    private static boolean lacksMark(XmlWriterSettings settings) {
        return !settings.byteOrderMark() && NEED_A_MARK.contains(settings.encodingName());
    }

    private static XmlWriterSettings unmarked(XmlWriterSettings settings, Charset encoding) {
        return settings.toBuilder().encoding(encoding).byteOrderMark(false).build();
    }

    private static XmlWriterSettings marked(XmlWriterSettings settings) {
        return settings.toBuilder().byteOrderMark(true).build();
    }

    private static @Nullable Charset writable(@Nullable String label) {
        try {
            Charset charset = label == null ? null : Charset.forName(label);
            return charset != null && holdsMarkup(charset) ? charset : null;
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    private static boolean holdsMarkup(Charset charset) {
        return charset.equals(StandardCharsets.UTF_8)
                || (charset.canEncode() && charset.newEncoder().canEncode("<a b=\"&#0;\"/>"));
    }
}
