package dev.sharpxml.itests.cdi;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;

import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.cdi.XmlOverride;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

/** A second WAR's resource, with its own idea of the same class and of the same profile. */
@Path("phone")
@Produces(APPLICATION_XML)
@RequestScoped
public class Neighbour {
    @XmlOverride(Employee.Phone.class)
    public static class PhoneXml {
        @XmlElement("Digits")
        String number;
    }

    @XmlOverride(Employee.Phone.class)
    @XmlProfile("legacy")
    @XmlRoot("Telephone")
    public static class LegacyPhoneXml {}

    @GET
    public Employee.Phone phone() {
        return Employee.ANN.phone();
    }

    @GET
    @Path("legacy")
    @XmlProfile("legacy")
    public Employee.Phone legacyPhone() {
        return Employee.ANN.phone();
    }
}
