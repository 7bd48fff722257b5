package dev.sharpxml.itests.provideronly;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;
import static jakarta.ws.rs.core.MediaType.TEXT_PLAIN;

import dev.sharpxml.annotation.XmlRoot;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;

@Path("cities")
@Produces(APPLICATION_XML)
public class Cities {
    private static final City ULM = new City("Ulm", 1);

    private static final AtomicInteger CLOSED = new AtomicInteger();

 public record City(String name, int size) {}

    @GET
    @Path("one")
    public City one() {
        return ULM;
    }

    @GET
    @Path("response")
    public Response response() {
        return Response.ok(ULM).build();
    }

    @GET
    @Path("later")
    public CompletionStage<City> later() {
        return CompletableFuture.supplyAsync(() -> ULM);
    }

    @GET
    @Path("uni")
    public Uni<City> uni() {
        return Uni.createFrom().item(ULM);
    }

    @GET
    @Path("list")
    public List<City> list() {
        return List.of(ULM);
    }

    /** Quarkus injects {@code id} by its name alone. */
    @POST
    @Path("{id}")
    public City echo(int id, @RestQuery String why, City city) {
        return city;
    }

    @POST
    @Path("stream")
    @Produces(TEXT_PLAIN)
    public long count(Stream<City> cities) {
        return cities.count();
    }

    @POST
    @Path("named")
    @XmlRoot("Town")
    public City named(@XmlRoot("Place") City city) {
        return city;
    }

    @GET
    @Path("undeclared")
    @Produces("*/*")
    public City undeclared() {
        return ULM;
    }

    @GET
    @Path("vendor")
    @Produces("application/vnd.city+xml")
    public City vendor() {
        return ULM;
    }

    @GET
    @Path("latin")
    @Produces("application/xml;charset=iso-8859-1")
    public City latin() {
        return new City("Köln", 1);
    }

    @GET
    @Path("unwritable")
    public City unwritable() {
        return new City("\0", 1);
    }

    @GET
    @Path("replaced")
    public Stream<City> replaced() {
        return Stream.of(ULM).onClose(CLOSED::incrementAndGet);
    }

    @ServerResponseFilter
    public void replace(ContainerRequestContext request, ContainerResponseContext response) {
        if (request.getUriInfo().getPath().endsWith("replaced")) {
            response.setEntity("<none/>");
        }
    }

    @GET
    @Path("closed")
    @Produces(TEXT_PLAIN)
    public int closed() {
        return CLOSED.get();
    }

    @GET
    @Path("raw")
    public String raw() {
        return "<raw/>";
    }

    @GET
    @Path("count")
    @Produces(TEXT_PLAIN)
    public int size() {
        return 1;
    }
}
