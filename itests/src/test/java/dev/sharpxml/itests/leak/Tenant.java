package dev.sharpxml.itests.leak;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;
import static jakarta.ws.rs.core.MediaType.TEXT_PLAIN;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.cdi.XmlOverride;
import dev.sharpxml.itests.model.Person;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** Uses SharpXml in every way that might leave something on the server's threads or in the JDK's classes. */
@Path("tenant")
@Produces(APPLICATION_XML)
@RequestScoped
public class Tenant {
    /** It has an instance for exactly as long as the WAR's class loader lives. */
    static final class Marker {}

    private static final Marker MARKER = new Marker();

    public enum Kind {
        FLAT
    }

    public record Lease(Kind kind, LocalDate from, List<Person> people) {}

    @XmlOverride(Person.class)
    public static class PersonXml {
        @XmlAttribute
        int id;
    }

    @Inject
    XmlSerializer<Lease> injected;

    @GET
    @Path("pid")
    @Produces(TEXT_PLAIN)
    public String pid() {
        return Long.toString(ProcessHandle.current().pid());
    }

    @POST
    public Lease echo(Lease lease) {
        XmlSerializer<Lease> standard = XmlSerializer.of(Lease.class);
        return injected.fromXml(injected.toXml(standard.fromXml(standard.toXml(lease))));
    }

    @POST
    @Path("stream")
    public Stream<Lease> echo(Stream<Lease> leases) {
        return leases;
    }
}
