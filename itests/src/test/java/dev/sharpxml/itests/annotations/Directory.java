package dev.sharpxml.itests.annotations;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;
import static jakarta.ws.rs.core.MediaType.TEXT_PLAIN;

import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.itests.model.Town;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

/** Has {@code @Path}, and leaves the profile and the names to its implementation. */
@Path("directory")
@Produces(APPLICATION_XML)
@Consumes(APPLICATION_XML)
public interface Directory {
    @RequestScoped
    @XmlProfile("old")
    class Implementation implements Directory {
        @Override
        public Town plain() {
            return Town.ULM;
        }

        @Override
        @XmlRoot("Place")
        public Town named() {
            return Town.ULM;
        }

        @Override
        public String store(@XmlRoot("Place") Town town) {
            return town.name();
        }
    }

    @GET
    Town plain();

    @GET
    @Path("named")
    Town named();

    @POST
    @Produces(TEXT_PLAIN)
    String store(Town town);
}
