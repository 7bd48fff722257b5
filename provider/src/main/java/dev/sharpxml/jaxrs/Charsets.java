package dev.sharpxml.jaxrs;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlWriterSettings;
import jakarta.ws.rs.core.MediaType;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a media type's charset parameter, a document's declaration and its bytes agree. */
final class Charsets {

    private Charsets() {}

    static @Nullable String parameterOf(MediaType mediaType) {
        return mediaType.getParameters().get(MediaType.CHARSET_PARAMETER);
    }

    static MediaType withoutParameter(MediaType mediaType) {
        Map<String, String> parameters = new HashMap<>(mediaType.getParameters());
        parameters.keySet().removeIf(MediaType.CHARSET_PARAMETER::equalsIgnoreCase);
        return new MediaType(mediaType.getType(), mediaType.getSubtype(), parameters);
    }

    /** {@code serializer}, set to the charset that {@code mediaType} asks for, if it asks for one that exists. */
    static XmlSerializer<Object> encoding(XmlSerializer<Object> serializer, MediaType mediaType) {
        XmlWriterSettings settings = serializer.writerSettings();
        Charset asked = writable(parameterOf(mediaType));
        Charset charset = asked != null ? asked : settings.encoding();
        // RFC 7303 wants a mark for UTF-16 and UTF-32, whose label does not give the byte order.
        boolean mark = isWide(charset) || (settings.byteOrderMark() && charset.equals(settings.encoding()));
        if (charset.equals(settings.encoding()) && mark == settings.byteOrderMark()) {
            return serializer;
        }
        return serializer.withWriterSettings(
                settings.toBuilder().encoding(charset).byteOrderMark(mark).build());
    }

    /** The name that the XML declaration gives {@code charset}. */
    static String label(Charset charset) {
        String name = charset.name().toLowerCase(Locale.ROOT);
        return isWide(charset) ? name.substring(0, "utf-16".length()) : name;
    }

    private static boolean isWide(Charset charset) {
        return charset.name().startsWith("UTF-16") || charset.name().startsWith("UTF-32");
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
