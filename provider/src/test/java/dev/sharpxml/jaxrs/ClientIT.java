package dev.sharpxml.jaxrs;

import static dev.sharpxml.jaxrs.Models.CITIES;
import static dev.sharpxml.jaxrs.Models.OSLO;
import static dev.sharpxml.jaxrs.Models.OSLO_XML;
import static dev.sharpxml.jaxrs.Server.XML;
import static dev.sharpxml.testing.Mappings.plainFactory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.jaxrs.Models.City;
import dev.sharpxml.jaxrs.Models.Unmappable;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.client.ClientBuilder;
import jakarta.ws.rs.client.Entity;
import jakarta.ws.rs.client.Invocation;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.GenericType;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The provider in a Jakarta REST client, against a server that only echoes text. */
class ClientIT {

    @RegisterExtension
    static final Server SERVER = new Server(new Mirror());

    @Path("mirror")
    @Produces(XML)
    public static class Mirror {
        @POST
        public byte[] echo(byte[] body) {
            return body;
        }

        @POST
        @Path("type")
        @Produces("text/plain")
        public String contentType(@HeaderParam("Content-Type") String type, byte[] body) {
            return type;
        }

        @GET
        @Path("relay")
        public City relay(@Context UriInfo uri) {
            try (Client client = Server.client()) {
                return client.target(uri.getBaseUri()).path("mirror").request().post(Entity.xml("<Town/>"), City.class);
            }
        }
    }

    @XmlProfile("terse")
    interface Remote {
        @XmlRoot("Out")
        List<City> exchange(@XmlRoot("In") List<City> cities);
    }

    @Test
    void sendsAndReceivesObjectsAndLists() {
        try (Client client = Server.client()) {
            assertThat(mirror(client).post(Entity.xml(OSLO), City.class)).isEqualTo(OSLO);
            assertThat(mirror(client).post(Entity.xml(CITIES), new GenericType<List<City>>() {}))
                    .isEqualTo(CITIES);
        }
    }

    @Test
    void usesTheFactoryOfARegisteredFeature() {
        try (Client client = ClientBuilder.newClient()
                .register(new XmlSerializerFeature(plainFactory().build()))) {
            assertThat(mirror(client).post(Entity.xml(OSLO), String.class)).isEqualTo(OSLO_XML);
        }
    }

    @Test
    void usesAResolverOfThatClientAlone() {
        try (Client resolving = Server.client().register(new ConfigurationIT.Resolver());
                Client plain = Server.client()) {
            assertThat(mirror(resolving).post(Entity.xml(OSLO), String.class)).contains("<size>");
            assertThat(mirror(plain).post(Entity.xml(OSLO), String.class)).contains("<Size>");
        }
    }

    @Test
    void labelsARequestWithItsCharset() {
        try (Client client = Server.client()) {
            String type = client.target(SERVER.uri("mirror/type")).request().post(Entity.xml(OSLO), String.class);

            assertThat(type).isEqualToIgnoringWhitespace("application/xml;charset=utf-8");
        }
    }

    @Test
    void followsTheAnnotationsGivenWithAnEntity() throws NoSuchMethodException {
        Annotation[] named = Remote.class.getMethod("exchange", List.class).getAnnotations();
        try (Client client = Server.client();
                Response response = mirror(client).post(Entity.entity(OSLO, MediaType.APPLICATION_XML_TYPE, named))) {
            response.bufferEntity();

            assertThat(response.readEntity(String.class)).endsWith("</Out>");
            assertThat(response.readEntity(City.class, named)).isEqualTo(OSLO);
        }
    }

    @Test
    void followsTheMethodThatAMicroProfileClientSaysItInvokes() throws NoSuchMethodException {
        try (Client client = ClientBuilder.newClient()
                .register(new XmlSerializerFeature()
                        .withProfile("terse", plainFactory().build()))) {
            Method invoked = Remote.class.getMethod("exchange", List.class);
            Supplier<Invocation.Builder> call =
                    () -> mirror(client).property("org.eclipse.microprofile.rest.client.invokedMethod", invoked);

            assertThat(call.get().post(Entity.xml(new ArrayList<City>()), String.class))
                    .isEqualTo("<In />");
            assertThat(call.get().post(Entity.xml("<Out>" + OSLO_XML + "</Out>"), new GenericType<List<City>>() {}))
                    .containsExactly(OSLO);
        }
    }

    @Test
    void aBadResponseIsAProcessingException() {
        try (Client discovering = Server.client();
                Client byHand = ClientBuilder.newClient().register(new XmlSerializerReader())) {
            assertThat(List.of(discovering, byHand))
                    .allSatisfy(client -> assertThatThrownBy(
                                    () -> mirror(client).post(Entity.xml("<City><Size>x</Size></City>"), City.class))
                            .isInstanceOf(ProcessingException.class)
                            .hasStackTraceContaining("XmlReadException: Cannot read /City/Size"));
        }
    }

    @Test
    void aBadResponseInsideAResourceIsNotBlamedOnItsCaller() {
        assertThat(SERVER.get("mirror/relay").status()).isEqualTo(500);
    }

    @Test
    void anEntityThatCannotBeWrittenIsAProcessingException() {
        try (Client client = Server.client()) {
            assertThatThrownBy(() -> mirror(client).post(Entity.xml(new Unmappable(0))))
                    .isInstanceOf(ProcessingException.class)
                    .hasStackTraceContaining("Unmappable cannot be mapped");
        }
    }

    private static Invocation.Builder mirror(Client client) {
        return client.target(SERVER.uri("mirror")).request();
    }
}
