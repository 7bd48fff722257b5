package dev.sharpxml.itests.cdi;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.itests.model.Town;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.context.SessionScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;

/** Beans that CDI puts a proxy in front of, and one that it may passivate. */
@Path("sessions")
@Produces(APPLICATION_XML)
@RequestScoped
public class Sessions {
    @ApplicationScoped
    public static class Health {
        private String state;

        @PostConstruct
        void start() {
            state = "up";
        }

        public String getState() {
            return state;
        }

        public void setState(String state) {
            this.state = state;
        }
    }

    @SessionScoped
    public static class Basket implements Serializable {
        private static final long serialVersionUID = 1L;

        @Inject
        @XmlProfile("old")
        XmlSerializer<List<Town>> towns;

        @Inject
        @XmlProfile("old")
        XmlSerializerFactory factory;

        /** A copy of this very instance, where a caller would have only its proxy to write. */
        public Basket passivated() throws IOException, ClassNotFoundException {
            var bytes = new ByteArrayOutputStream();
            try (var out = new ObjectOutputStream(bytes)) {
                out.writeObject(this);
            }
            return (Basket) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        }
    }

    @Inject
    Health health;

    @Inject
    Basket basket;

    @GET
    @Path("declared")
    public Health declared() {
        return health;
    }

    @GET
    @Path("response")
    public Response response() {
        return Response.ok(health).build();
    }

    @GET
    @Path("list")
    public Response list() {
        return Response.ok(List.of(health)).build();
    }

    @GET
    @Path("serializer")
    public String serializer() throws IOException, ClassNotFoundException {
        return basket.passivated().passivated().towns.toXml(List.of(Town.ULM));
    }

    @GET
    @Path("factory")
    public String factory() throws IOException, ClassNotFoundException {
        return basket.passivated().factory.serializer(Town.class).toXml(Town.ULM);
    }
}
