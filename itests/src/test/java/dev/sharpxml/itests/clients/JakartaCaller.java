package dev.sharpxml.itests.clients;

import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.cdi.XmlOverride;
import dev.sharpxml.itests.model.Person;
import dev.sharpxml.jaxrs.XmlSerializerFeature;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.client.Entity;
import jakarta.ws.rs.client.WebTarget;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.GenericType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Calls {@link Partner} with the server's Jakarta REST client. */
@Path("jakarta")
@Produces("text/plain;charset=utf-8")
@RequestScoped
public class JakartaCaller {
    @XmlOverride(Person.class)
    public static class PersonXml {
        @XmlAttribute("No")
        int id;
    }

    @GET
    @Path("{call}")
    public String call(@PathParam("call") String call, @Context UriInfo uris) {
        try (Client client = ClientBuilder.newClient()) {
            WebTarget partner = client.target(uris.getBaseUri()).path("partner");
            return switch (call) {
                case "person", "latin", "bad" ->
                    partner.path(call).request().get(Person.class).toString();
                case "later" ->
                    Outcomes.join(partner.path("person").request().rx().get(Person.class));
                case "people" ->
                    Outcomes.count(partner.path("people").request().get(new GenericType<List<Person>>() {}).stream());
                case "stream" ->
                    Outcomes.count(partner.path("people").request().get(new GenericType<Stream<Person>>() {}));
                case "send" -> send(partner, Person.ANN);
                case "send-list" -> send(partner, List.of(Person.ANN));
                case "send-explicit" -> {
                    var factory = XmlSerializerFactory.builder()
                            .defaultNamespace("urn:explicit")
                            .build();
                    yield send(partner.register(new XmlSerializerFeature(factory)), Person.ANN);
                }
                default -> throw new IllegalArgumentException(call);
            };
        } catch (ProcessingException e) {
            return Outcomes.describe(e);
        }
    }

    @GET
    @Path("careless")
    public String careless(@Context UriInfo uris) {
        try (Client client = ClientBuilder.newClient()) {
            return client.target(uris.getBaseUri())
                    .path("partner/bad")
                    .request()
                    .get(Person.class)
                    .name();
        }
    }

    @GET
    @Path("causes/{call}")
    public String causes(@PathParam("call") String call, @Context UriInfo uris) {
        try (Client client = ClientBuilder.newClient()) {
            WebTarget partner = client.target(uris.getBaseUri()).path("partner");
            return "read " + partner.path(call).request().get().readEntity(Person.class);
        } catch (ProcessingException e) {
            return Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                    .map(cause -> cause.getClass().getSimpleName())
                    .toList()
                    .toString();
        }
    }

    private static String send(WebTarget partner, Object entity) {
        return partner.path("echo").request().post(Entity.xml(entity), String.class);
    }
}
