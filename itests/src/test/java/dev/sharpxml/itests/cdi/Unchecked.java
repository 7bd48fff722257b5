package dev.sharpxml.itests.cdi;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;

/** Entities that SharpXml could not map, and that must not stop a deployment. */
@Path("unchecked")
@RequestScoped
public class Unchecked {
    @XmlRootElement
    @XmlAccessorType(XmlAccessType.NONE)
    public static class ForJaxb {
        public Thread worker;
    }

    public static class MaybeJson {
        public final String name;

        /** SharpXml would need a constructor without arguments. */
        MaybeJson(String name) {
            this.name = name;
        }
    }

    @GET
    @Path("jaxb")
    @Produces(APPLICATION_XML)
    public List<ForJaxb> jaxb() {
        return List.of(new ForJaxb());
    }

    @GET
    @Path("raw")
    @Produces(APPLICATION_XML)
    public InputStream raw() {
        return new ByteArrayInputStream("<raw/>".getBytes(UTF_8));
    }

    @GET
    @Path("either")
    @Produces({APPLICATION_JSON, APPLICATION_XML})
    public MaybeJson either() {
        return new MaybeJson("json");
    }
}
