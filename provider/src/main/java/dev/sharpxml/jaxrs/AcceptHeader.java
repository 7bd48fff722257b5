package dev.sharpxml.jaxrs;

import jakarta.ws.rs.core.MediaType;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The media types that a caller accepts, as the runtime has parsed them. */
record AcceptHeader(List<MediaType> ranges) {

    /** A header that is malformed, or asked for outside a request, counts as absent. */
    static AcceptHeader of(Supplier<List<MediaType>> parser) {
        try {
            return new AcceptHeader(parser.get());
        } catch (RuntimeException unavailable) {
            return new AcceptHeader(List.of());
        }
    }

    /** Whether the caller names just this type, and not only a wildcard that covers it. */
    boolean names(MediaType mediaType) {
        return ranges.stream().anyMatch(range -> MediaTypes.same(range, mediaType));
    }

    /** Whether the caller ranks {@code xml} above all that is not XML. A browser does not: it prefers a page. */
    boolean prefers(MediaType xml) {
        double wanted = quality(xml);
        return wanted > 0 && ranges.stream().allMatch(range -> MediaTypes.isXml(range) || qualityOf(range) < wanted);
    }

    /** The one of {@code offered} that the caller ranks highest, the earlier of equals; null if it accepts none. */
    @Nullable
    MediaType best(List<MediaType> offered) {
        MediaType best = null;
        for (MediaType candidate : offered) {
            if (quality(candidate) > (best == null ? 0 : quality(best))) {
                best = candidate;
            }
        }
        return best;
    }

    /** The type in which a method that produces {@code offered} answers, or null if that is not XML. */
    @Nullable
    MediaType xmlFor(List<MediaType> offered) {
        MediaType best = best(offered.isEmpty() ? xmlTypes() : offered);
        boolean xml =
                best != null && MediaTypes.isXml(best) && !best.getSubtype().startsWith("*");
        return best != null && xml && (!offered.isEmpty() || prefers(best)) ? best : null;
    }

    /** The XML types that the caller names, but for XHTML, by which a browser means a page. */
    List<MediaType> xmlTypes() {
        return ranges.stream()
                .filter(range -> MediaTypes.isXml(range) && !range.getSubtype().startsWith("*"))
                .filter(range -> !MediaTypes.same(range, MediaType.APPLICATION_XHTML_XML_TYPE))
                .map(range -> new MediaType(range.getType(), range.getSubtype(), Charsets.parameterOf(range)))
                .toList();
    }

    /** The quality of the most specific range that covers {@code mediaType}, or 0 if none does. */
    double quality(MediaType mediaType) {
        return ranges.stream()
                .filter(mediaType::isCompatible)
                .min(Comparator.comparing(MediaType::isWildcardType).thenComparing(MediaType::isWildcardSubtype))
                .map(AcceptHeader::qualityOf)
                .orElse(ranges.isEmpty() ? 1.0 : 0.0);
    }

    private static double qualityOf(MediaType range) {
        return parseQuality(range.getParameters().getOrDefault("q", "1"));
    }

    /** A {@code q} parameter's value; 0 if it is malformed. */
    static double parseQuality(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException malformed) {
            return 0;
        }
    }
}
