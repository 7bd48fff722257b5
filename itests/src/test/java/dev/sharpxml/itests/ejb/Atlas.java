package dev.sharpxml.itests.ejb;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;

import dev.sharpxml.itests.model.Town;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

@Path("atlas")
@Produces(APPLICATION_XML)
@RequestScoped
public class Atlas {
    @Inject
    Early early;

    @GET
    public Town town() {
        return Town.ULM;
    }

    @GET
    @Path("early")
    public String early() {
        return early.written();
    }
}
