package dev.sharpxml.jaxrs;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.core.MediaType;

/** Keeps a method that has no {@code @Produces} on JSON for the callers that got JSON before XML was on offer. */
final class Negotiation {

    private Negotiation() {}

    static boolean acceptsJson(ContainerRequestContext request) {
        return request.getAcceptableMediaTypes().stream()
                .anyMatch(accepted -> accepted.isCompatible(MediaType.APPLICATION_JSON_TYPE) && quality(accepted) > 0);
    }

    /** Whether the caller names JSON and ranks it no lower than {@code xml}, or is a browser asking for a page. */
    static boolean prefersJson(ContainerRequestContext request, MediaType xml) {
        double forXml = quality(request, xml);
        if (xml.isCompatible(MediaType.APPLICATION_XHTML_XML_TYPE)) {
            return forXml > 0 && quality(request, MediaType.WILDCARD_TYPE) > 0;
        }
        return forXml > 0 && quality(request, MediaType.APPLICATION_JSON_TYPE) >= forXml;
    }

    /** The quality that the Accept header gives to exactly {@code mediaType}, or 0 if it does not name it. */
    private static double quality(ContainerRequestContext request, MediaType mediaType) {
        for (MediaType accepted : request.getAcceptableMediaTypes()) {
            if (accepted.getType().equalsIgnoreCase(mediaType.getType())
                    && accepted.getSubtype().equalsIgnoreCase(mediaType.getSubtype())) {
                return quality(accepted);
            }
        }
        return 0;
    }

    private static double quality(MediaType accepted) {
        try {
            return Double.parseDouble(accepted.getParameters().getOrDefault("q", "1"));
        } catch (NumberFormatException malformed) {
            return 0;
        }
    }
}
