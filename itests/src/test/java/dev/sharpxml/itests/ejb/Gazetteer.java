package dev.sharpxml.itests.ejb;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;

import dev.sharpxml.itests.model.Town;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

/** An EJB that is a resource by its local interface, which its container's view implements without extending it. */
@Path("gazetteer")
@Produces(APPLICATION_XML)
public interface Gazetteer {
    @GET
    Town town();
}
