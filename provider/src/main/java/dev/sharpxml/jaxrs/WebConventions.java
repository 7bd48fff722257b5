package dev.sharpxml.jaxrs;

import dev.sharpxml.DotNet;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How one of .NET's web frameworks treats HTTP, for a factory that is {@code like} it. Both of them also take a
 * {@code String} for a {@code <string>}, and answer in UTF-8 or UTF-16 as {@code Accept-Charset} asks.
 *
 * @param writesNullAsNil whether a null result is a 200 with a nil root, and not a 204
 * @param marksUtf16 whether UTF-16 starts with a byte-order mark. Without one it is little-endian.
 * @param answersInRequestCharset whether a request's own charset stands in for {@code Accept-Charset}
 */
record WebConventions(boolean writesNullAsNil, boolean marksUtf16, boolean answersInRequestCharset) {

    private static final WebConventions ASP_NET_CORE = new WebConventions(false, false, false);
    private static final WebConventions WEB_API = new WebConventions(true, true, true);

    private static final Set<String> CHARSETS = Set.of("utf-8", "utf-16");
    private static final Pattern RANGE = Pattern.compile("([\\w-]+)\\s*(?:;\\s*[qQ]\\s*=\\s*([^,\\s]*))?");

    /** Null for a .NET that is no web framework, and for none. */
    static @Nullable WebConventions of(@Nullable DotNet like) {
        if (like == null) {
            return null;
        }
        return switch (like) {
            case ASP_NET_CORE -> ASP_NET_CORE;
            case WEB_API -> WEB_API;
            case FRAMEWORK, CURRENT -> null;
        };
    }

    /** The charset in which to answer {@code request}, or null if it asks for none that .NET offers. */
    @Nullable
    String charsetFor(ContainerRequestContext request) {
        String best = null;
        double bestQuality = 0;
        Matcher range = RANGE.matcher(Objects.toString(request.getHeaderString(HttpHeaders.ACCEPT_CHARSET), ""));
        while (range.find()) {
            double quality = range.group(2) == null ? 1 : AcceptHeader.parseQuality(range.group(2));
            if (isOffered(range.group(1)) && quality > bestQuality) {
                best = range.group(1);
                bestQuality = quality;
            }
        }
        if (best != null || !answersInRequestCharset) {
            return best;
        }
        String own = charsetOfBody(request);
        return own != null && isOffered(own) ? own : null;
    }

    private static @Nullable String charsetOfBody(ContainerRequestContext request) {
        String contentType = Objects.toString(request.getHeaderString(HttpHeaders.CONTENT_TYPE), "");
        // Not getMediaType(), which throws if the header is malformed.
        List<MediaType> parsed = MediaTypes.parse(new String[] {contentType.replace("\"", "")});
        return parsed.isEmpty() ? null : Charsets.parameterOf(parsed.get(0));
    }

    private static boolean isOffered(String charset) {
        return CHARSETS.contains(charset.toLowerCase(Locale.ROOT));
    }
}
