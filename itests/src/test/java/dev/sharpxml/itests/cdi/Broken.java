package dev.sharpxml.itests.cdi;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.cdi.XmlOverride;
import dev.sharpxml.itests.model.Person;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

/** One of each mistake that stops a deployment. */
@Path("broken")
@Produces(APPLICATION_XML)
@RequestScoped
public class Broken {
    public record Job(Thread worker) {}

    public record Upload(Process process) {}

    public record Download(Runtime runtime) {}

    public record Invoice(int total, Person buyer) {}

    @XmlOverride(Person.class)
    @XmlProfile("disputed")
    public static class NameAsAttribute {
        @XmlAttribute
        String name;
    }

    @XmlOverride(Person.class)
    @XmlProfile("disputed")
    public static class NameAsElement {
        @XmlElement("FullName")
        String name;
    }

    @XmlOverride(Invoice.class)
    @XmlProfile("misspelt")
    public static class Misspelt {
        @XmlAttribute
        int totl;
    }

    @XmlOverride(Invoice.class)
    @XmlProfile("impossible")
    public static class Impossible {
        @XmlAttribute
        Person buyer;
    }

    @Inject
    XmlSerializer<Job> jobs;

    @Inject
    @XmlProfile("absent-at-injection")
    XmlSerializer<Person> people;

    @GET
    @XmlProfile("absent-at-resource")
    public Person person() {
        return Person.ANN;
    }

    @POST
    @Consumes(APPLICATION_XML)
    public Download exchange(Upload upload) {
        return new Download(Runtime.getRuntime());
    }
}
