package dev.sharpxml.itests.clients;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;
import static jakarta.ws.rs.core.MediaType.TEXT_PLAIN;

import dev.sharpxml.itests.model.Person;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

/** Methods that say nothing of a profile. */
public interface LegacyApi extends AutoCloseable {
    /** Gives them one. */
    @XmlProfile("legacy")
    interface Profiled extends LegacyApi {}

    @GET
    @Path("legacy")
    @Produces(APPLICATION_XML)
    Person read();

    @POST
    @Path("echo")
    @Consumes(APPLICATION_XML)
    @Produces(TEXT_PLAIN)
    String send(Person person);
}
