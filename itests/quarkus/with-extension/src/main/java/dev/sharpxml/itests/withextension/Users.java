package dev.sharpxml.itests.withextension;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.jaxrs.XmlProfile;
import io.smallrye.mutiny.Multi;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import org.jboss.resteasy.reactive.RestStreamElementType;

@Path("users")
@Produces(APPLICATION_XML)
@XmlProfile("old")
public class Users {
    @Inject
    @XmlProfile("old")
    XmlSerializer<Account> serializer;

    @GET
    public Account user() {
        return new Account();
    }

    @GET
    @Path("response")
    public Response response() {
        return Response.ok(new Account()).build();
    }

    @GET
    @Path("serializer")
    public String bySerializer() {
        return serializer.toXml(new Account());
    }

    @POST
    public Account echo(Account account) {
        return account;
    }

    @GET
    @Path("events")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @RestStreamElementType(APPLICATION_XML)
    public Multi<Account> events() {
        return Multi.createFrom().ticks().every(Duration.ofMillis(20)).select().first(2).map(tick -> new Account());
    }
}
