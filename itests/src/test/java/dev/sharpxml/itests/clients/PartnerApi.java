package dev.sharpxml.itests.clients;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;
import static jakarta.ws.rs.core.MediaType.TEXT_PLAIN;

import dev.sharpxml.annotation.XmlArray;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.itests.model.Person;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;

/** Without a scope of its own, WildFly would not discover it. */
@ApplicationScoped
@RegisterRestClient(configKey = "partner")
@Produces(APPLICATION_XML)
@Consumes(APPLICATION_XML)
public interface PartnerApi {
    @GET
    @Path("person")
    Person person();

    @GET
    @Path("person")
    CompletionStage<Person> later();

    @GET
    @Path("people")
    List<Person> people();

    @GET
    @Path("bad")
    Person bad();

    @POST
    @Path("echo")
    @Produces(TEXT_PLAIN)
    String send(Person person);

    @POST
    @Path("echo")
    @Produces(TEXT_PLAIN)
    String send(List<Person> people);

    @POST
    @Path("echo")
    @Produces(TEXT_PLAIN)
    @XmlProfile("legacy")
    String sendNamed(@XmlArray("Staff") List<Person> people);

    @GET
    @Path("owner")
    @XmlRoot("Owner")
    Person owner();
}
