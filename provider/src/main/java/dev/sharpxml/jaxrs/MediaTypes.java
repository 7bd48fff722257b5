package dev.sharpxml.jaxrs;

import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tests and parses media types. */
final class MediaTypes {

    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset=([^;]+)");

    private MediaTypes() {}

    /** Whether {@code mediaType} is XML. A wildcard is not: the provider never volunteers in a negotiation. */
    static boolean isXml(@Nullable MediaType mediaType) {
        if (mediaType == null) {
            return false;
        }
        String subtype = mediaType.getSubtype();
        if (subtype.equalsIgnoreCase("xml")) {
            return mediaType.getType().equalsIgnoreCase("application")
                    || mediaType.getType().equalsIgnoreCase("text");
        }
        return subtype.regionMatches(true, subtype.length() - 4, "+xml", 0, 4);
    }

    /** Whether {@code contentType}, a media type or its text, is that of server-sent events. */
    static boolean isEventStream(@Nullable Object contentType) {
        return contentType instanceof MediaType parsed
                ? same(parsed, MediaType.SERVER_SENT_EVENTS_TYPE)
                : contentType instanceof String text && text.startsWith(MediaType.SERVER_SENT_EVENTS);
    }

    /** Whether the two have one type and subtype, whatever their parameters. */
    static boolean same(MediaType one, MediaType other) {
        return one.getType().equalsIgnoreCase(other.getType())
                && one.getSubtype().equalsIgnoreCase(other.getSubtype());
    }

    /** Parsed here, because MediaType.valueOf needs a runtime and the deployment checks run without one. */
    static List<MediaType> parse(String[] values) {
        List<MediaType> mediaTypes = new ArrayList<>();
        for (String value : String.join(",", values).split(",", -1)) {
            String[] parts = value.strip().split("\\s*[/;]\\s*", 3);
            if (parts.length > 1) {
                Matcher charset = CHARSET.matcher(value);
                mediaTypes.add(new MediaType(parts[0], parts[1], charset.find() ? charset.group(1) : null));
            }
        }
        return List.copyOf(mediaTypes);
    }
}
