package dev.sharpxml.itests.filters;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;
import static jakarta.ws.rs.core.MediaType.APPLICATION_XML_TYPE;

import dev.sharpxml.itests.model.Town;
import jakarta.ws.rs.ForbiddenException;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.GenericEntity;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** An application's filter, interceptor and mappers, each of which a request turns on. */
public final class Filters {
    private Filters() {}

    public record Notice(String text) {}

    @Provider
    public static class Meddler implements ContainerResponseFilter {
        @Override
        public void filter(ContainerRequestContext request, ContainerResponseContext response) {
            if (response.getStatus() != 200) {
                return;
            }
            switch (String.valueOf(request.getHeaderString("X-Filter"))) {
                case "not-modified" -> {
                    response.setStatus(304);
                    response.setEntity(null);
                }
                case "refuse" -> throw new ForbiddenException();
                case "crash" -> throw new UnsupportedOperationException("a filter's own fault");
                case "notice" -> response.setEntity(new Notice("replaced"));
                case "notices" -> response.setEntity(new ArrayList<>(List.of(new Notice("replaced"))));
                case "text" -> response.setEntity("<text/>");
                case "limit" -> response.setEntity(new GenericEntity<Stream<Town>>(first(response)) {});
                case "xml" -> response.getHeaders().putSingle("Content-Type", APPLICATION_XML_TYPE);
                default -> {}
            }
        }

        private static Stream<Town> first(ContainerResponseContext response) {
            return ((Stream<?>) response.getEntity()).limit(1).map(Town.class::cast);
        }
    }

    @Provider
    public static class Unzipper implements ReaderInterceptor {
        @Override
        public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
            if (context.getHeaders().containsKey("X-Gzip")) {
                context.setInputStream(new GZIPInputStream(context.getInputStream()));
            }
            return context.proceed();
        }
    }

    @Provider
    public static class Conflicts implements ExceptionMapper<IllegalStateException> {
        @Override
        public Response toResponse(IllegalStateException e) {
            return Response.status(409)
                    .type("application/vnd.notice+xml")
                    .entity(new Notice("conflict"))
                    .build();
        }
    }

    @Provider
    public static class UnknownPaths implements ExceptionMapper<NotFoundException> {
        @Override
        public Response toResponse(NotFoundException e) {
            return Response.status(404)
                    .type(APPLICATION_XML)
                    .entity(new Notice("unknown"))
                    .build();
        }
    }
}
