package dev.sharpxml.itests.configuration;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.itests.model.Later;
import dev.sharpxml.itests.model.Person;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.concurrent.CompletionStage;

@Path("people")
@Produces(APPLICATION_XML)
@RequestScoped
public class People {
    @Inject
    XmlSerializer<Person> injected;

    @POST
    public Person echo(Person person) {
        return person;
    }

    @GET
    @Path("late")
    public CompletionStage<Person> late() {
        return Later.supply(() -> Person.ANN);
    }

    @GET
    @Path("injected")
    public String injected() {
        return injected.toXml(Person.ANN);
    }
}
