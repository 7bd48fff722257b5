package dev.sharpxml.itests.ejb;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

@Path("jobs")
@RequestScoped
public class Jobs {
    public record Job(Thread worker) {}

    @GET
    @Produces(APPLICATION_XML)
    public Job job() {
        return new Job(null);
    }
}
