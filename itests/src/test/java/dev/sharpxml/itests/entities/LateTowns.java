package dev.sharpxml.itests.entities;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;

import dev.sharpxml.annotation.XmlArray;
import dev.sharpxml.itests.model.Later;
import dev.sharpxml.itests.model.Town;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.container.AsyncResponse;
import jakarta.ws.rs.container.Suspended;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.concurrent.CompletionStage;

/** Answers after its methods have returned, on a thread that the server knows nothing of. */
@Path("late")
@Produces(APPLICATION_XML)
@RequestScoped
public class LateTowns {
    @GET
    @Path("object")
    public CompletionStage<Town> object() {
        return Later.supply(() -> Town.ULM);
    }

    @GET
    @Path("list")
    public CompletionStage<List<Town>> list() {
        return Later.supply(() -> Towns.ALL);
    }

    @GET
    @Path("empty")
    public CompletionStage<List<Town>> empty() {
        return Later.supply(List::of);
    }

    @GET
    @Path("named-response")
    @XmlArray("Orte")
    public CompletionStage<Response> namedResponse() {
        return Later.supply(() -> Response.ok(Towns.ALL).build());
    }

    @GET
    @Path("named-suspended")
    @XmlArray("Orte")
    public void namedSuspended(@Suspended AsyncResponse response) {
        Later.supply(() -> response.resume(Towns.ALL));
    }
}
