package dev.sharpxml.itests.annotations;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML_TYPE;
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
import jakarta.ws.rs.core.EntityPart;
import jakarta.ws.rs.core.GenericEntity;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;

@Path("parcels")
@RequestScoped
public class Parcels {
    @GET
    @XmlProfile("old")
    @XmlRoot("NotForParts")
    @Produces(MediaType.MULTIPART_FORM_DATA)
    public Response send() throws IOException {
        EntityPart part = EntityPart.withName("town")
                .mediaType(APPLICATION_XML_TYPE)
                .content(Town.ULM, Town.class)
                .build();
        return Response.ok(new GenericEntity<List<EntityPart>>(List.of(part)) {})
                .build();
    }

    @POST
    @Path("method")
    @XmlProfile("old")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Produces(TEXT_PLAIN)
    public String byMethod(List<EntityPart> parts) throws IOException {
        return parts.get(0).getContent(Town.class).name();
    }

    @POST
    @Path("parameter")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Produces(TEXT_PLAIN)
    public String byParameter(@XmlProfile("old") List<EntityPart> parts) throws IOException {
        return byMethod(parts);
    }
}
