package dev.sharpxml.itests.filters;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;
import static jakarta.ws.rs.core.MediaType.TEXT_PLAIN;

import dev.sharpxml.annotation.XmlArray;
import dev.sharpxml.annotation.XmlArrayItem;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.itests.filters.Filters.Notice;
import dev.sharpxml.itests.model.Town;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

@Path("filtered")
@RequestScoped
public class Filtered {
    private static final AtomicInteger OPEN = new AtomicInteger();

    @GET
    @Path("stream")
    @Produces(APPLICATION_XML)
    public Stream<Town> stream() {
        OPEN.incrementAndGet();
        return Stream.of(Town.ULM, Town.KOELN).onClose(OPEN::decrementAndGet);
    }

    @GET
    @Path("open")
    @Produces(TEXT_PLAIN)
    public String open() {
        return OPEN.toString();
    }

    @GET
    @Path("named")
    @Produces(APPLICATION_XML)
    @XmlRoot("Place")
    public Town named() {
        return Town.ULM;
    }

    @GET
    @Path("named-list")
    @Produces(APPLICATION_XML)
    @XmlArray("Places")
    @XmlArrayItem("Place")
    public List<Town> namedList() {
        return List.of(Town.ULM);
    }

    @GET
    @Path("undeclared")
    public Town undeclared() {
        return Town.ULM;
    }

    @GET
    @Path("built")
    public Response built() {
        return Response.ok(Town.ULM, APPLICATION_XML).build();
    }

    @GET
    @Path("thrown")
    public Town thrown() {
        throw new WebApplicationException(Response.status(410)
                .type(APPLICATION_XML)
                .entity(new Notice("gone"))
                .build());
    }

    @GET
    @Path("mapped")
    public Town mapped() {
        throw new IllegalStateException();
    }

    @POST
    @Path("list")
    @Produces(TEXT_PLAIN)
    public String list(List<Town> towns) {
        return "" + towns.size();
    }

    @POST
    @Path("stream")
    @Produces(TEXT_PLAIN)
    public String count(Stream<Town> towns) {
        return "" + towns.count();
    }
}
