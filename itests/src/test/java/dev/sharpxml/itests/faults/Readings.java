package dev.sharpxml.itests.faults;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.itests.model.Later;
import dev.sharpxml.itests.model.Town;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.stream.IntStream;

/** Entities that cannot be written. */
@Path("readings")
@Produces(APPLICATION_XML)
@RequestScoped
public class Readings {
    public record Reading(int value) {
        @Override
        public int value() {
            if (value < 0) {
                throw new IllegalStateException("sensor " + -value + " is offline");
            }
            return value;
        }
    }

    public record Job(Thread worker) {}

    /** So many good readings, and then the last, which fails if it is negative. */
    @GET
    @Path("{good}/{last}")
    public List<Reading> readings(@PathParam("good") int good, @PathParam("last") int last) {
        return IntStream.concat(IntStream.range(0, good), IntStream.of(last))
                .mapToObj(Reading::new)
                .toList();
    }

    @GET
    @Path("late/{good}/{last}")
    public CompletionStage<List<Reading>> late(@PathParam("good") int good, @PathParam("last") int last) {
        List<Reading> readings = readings(good, last);
        return Later.supply(() -> readings);
    }

    @GET
    @Path("unmappable")
    public Response unmappable() {
        return Response.ok(new Job(Thread.currentThread())).build();
    }

    /** Declaring JSON too keeps it from being checked at deployment. */
    @POST
    @Path("unmappable")
    @Consumes({APPLICATION_XML, APPLICATION_JSON})
    public void unmappable(Job job) {}

    @GET
    @Path("control-character")
    public Town controlCharacter() {
        return new Town(1, "\u001F");
    }

    /** The bad document is the server's own, not the request's. */
    @GET
    @Path("stored")
    public Town stored() {
        return XmlSerializer.of(Town.class).fromXml("<Town Zip='corrupt'/>");
    }
}
