package dev.sharpxml.jaxrs;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;

/** The first response filter. It sees what the method returned, before the application's filters can replace it. */
final class ResultFilter implements ContainerResponseFilter {

    private final CurrentRequest current;

    ResultFilter(CurrentRequest current) {
        this.current = current;
    }

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        Exchange.of(request, current).beforeFilters(response);
    }
}
