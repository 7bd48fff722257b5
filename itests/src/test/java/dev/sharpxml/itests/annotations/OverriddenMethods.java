package dev.sharpxml.itests.annotations;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;

import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.itests.model.Town;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

public abstract class OverriddenMethods {
    @GET
    @Path("json")
    @Produces(APPLICATION_XML)
    public abstract Object json();

    @GET
    @Path("own")
    @XmlProfile("old")
    @XmlRoot("Place")
    public abstract Town own();

    @GET
    @Path("inherited")
    @Produces(APPLICATION_XML)
    @XmlProfile("old")
    @XmlRoot("Place")
    public abstract Town inherited();
}
