package dev.sharpxml.itests.cdi;

import static jakarta.ws.rs.core.MediaType.TEXT_PLAIN;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.util.List;

/** Writes with whatever was injected, and returns the text past the provider. */
@Path("injected")
@RequestScoped
public class Injected {
    public record Box<T>(T content) {}

    @Inject
    XmlSerializer<Employee> serializer;

    @Inject
    @XmlProfile("legacy")
    XmlSerializer<Employee> legacySerializer;

    @Inject
    XmlSerializerFactory factory;

    @Inject
    @XmlProfile("legacy")
    XmlSerializerFactory legacyFactory;

    @Inject
    Instance<XmlSerializer<Employee>> instance;

    @Inject
    @XmlProfile("legacy")
    Instance<XmlSerializer<Employee>> legacyInstance;

    @Inject
    XmlSerializer<List<Employee.Phone>> list;

    /** Its type is injected nowhere but through {@code Instance}. */
    @Inject
    Instance<XmlSerializer<Box<Employee.Phone>>> box;

    @GET
    @Path("{what}")
    @Produces(TEXT_PLAIN)
    public String write(@PathParam("what") String what) {
        return switch (what) {
            case "serializer" -> serializer.toXml(Employee.ANN);
            case "legacy-serializer" -> legacySerializer.toXml(Employee.ANN);
            case "factory" -> factory.serializer(Employee.class).toXml(Employee.ANN);
            case "legacy-factory" -> legacyFactory.serializer(Employee.class).toXml(Employee.ANN);
            case "instance" -> instance.get().toXml(Employee.ANN);
            case "legacy-instance" -> legacyInstance.get().toXml(Employee.ANN);
            case "list" -> list.toXml(List.of(Employee.ANN.phone()));
            case "box" -> box.get().toXml(new Box<>(Employee.ANN.phone()));
            default -> throw new IllegalArgumentException(what);
        };
    }
}
