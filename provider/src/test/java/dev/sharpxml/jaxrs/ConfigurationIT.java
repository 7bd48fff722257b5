package dev.sharpxml.jaxrs;

import static dev.sharpxml.jaxrs.Models.OSLO;
import static dev.sharpxml.jaxrs.Models.OSLO_XML;
import static dev.sharpxml.jaxrs.Server.XML;
import static dev.sharpxml.testing.Mappings.plainFactory;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlAttributeOverrides;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.annotation.XmlNaming;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.jaxrs.Models.City;
import dev.sharpxml.testing.Logs;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.client.Client;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the factory comes from, and how a profile is selected. */
class ConfigurationIT {

    private static final XmlSerializerFactory LOWER_CASE =
            plainFactory().naming(XmlNaming.Style.AS_DECLARED).build();
    private static final String LOWER_CASE_XML = "<City name=\"Oslo\"><size>7</size></City>";
    private static final String TOWN_XML = OSLO_XML.replace("City", "Town");

    @RegisterExtension
    static final Server SERVER = new Server(
            new Current(),
            new Legacy(),
            new Resolver(),
            new XmlSerializerFeature(plainFactory().build())
                    .withProfile("lower", LOWER_CASE)
                    .withProfile(
                            "town",
                            plainFactory()
                                    .overrides(XmlAttributeOverrides.builder()
                                            .mixIn(City.class, TownXml.class)
                                            .build())
                                    .build()));

    @RegisterExtension
    final Logs logs = new Logs();

    @XmlRoot("Town")
    static class TownXml {}

    @Provider
    public static class Resolver implements ContextResolver<XmlSerializerFactory> {
        @Override
        public XmlSerializerFactory getContext(Class<?> type) {
            return type == City.class ? LOWER_CASE : null;
        }
    }

    @Path("current")
    @Produces(XML)
    public static class Current {
        @GET
        public City city() {
            return OSLO;
        }

        @GET
        @Path("later")
        public CompletionStage<List<City>> later() {
            return Server.later(() -> List.of(OSLO));
        }

        @GET
        @Path("number")
        public int number() {
            return 1;
        }

        @POST
        @XmlProfile("town")
        public City both(City city) {
            return city;
        }

        @POST
        @Path("upgrade")
        public City upgrade(@XmlProfile("town") City city) {
            return city;
        }

        @GET
        @Path("unknown")
        @XmlProfile("absent")
        public City unknown() {
            return OSLO;
        }

        @Path("part")
        public Part part() {
            return new Part();
        }
    }

    @XmlProfile("town")
    public static class Part {
        @GET
        @Path("lower")
        @Produces(XML)
        @XmlProfile("lower")
        public City lower() {
            return OSLO;
        }

        @GET
        @Produces(XML)
        public City city() {
            return OSLO;
        }
    }

    @Path("legacy")
    @Produces(XML)
    @XmlProfile("town")
    public static class Legacy {
        @POST
        public City echo(City city) {
            return city;
        }

        @GET
        @Path("later")
        public CompletionStage<Response> later() {
            return Server.later(() -> Response.ok(OSLO).build());
        }

        @GET
        @Path("lower")
        @XmlProfile("lower")
        public City lower() {
            return OSLO;
        }

        @GET
        @Path("relay")
        @Produces("text/plain")
        public String relay(@Context UriInfo uri) {
            try (Client client = Server.client()) {
                return client.target(uri.getBaseUri())
                        .path("current")
                        .request()
                        .get(City.class)
                        .name();
            }
        }
    }

    @Test
    void anExplicitFactoryBeatsAResolver() {
        assertThat(SERVER.get("current").text()).isEqualTo(OSLO_XML);
    }

    @Test
    void aResolverBeatsTheDefaultWhereItAnswers() throws IOException {
        try (Server server = new Server(new Current(), new Resolver()).start()) {
            assertThat(server.get("current/later").text())
                    .isEqualTo("<ArrayOfCity>" + LOWER_CASE_XML + "</ArrayOfCity>");
            assertThat(server.get("current").text()).isEqualTo(LOWER_CASE_XML);
            assertThat(server.get("current/number").text()).startsWith("<?xml");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"current", "legacy"})
    void aMethodOrClassSelectsTheProfileInBothDirections(String path) {
        assertThat(SERVER.post(path, TOWN_XML).text()).isEqualTo(TOWN_XML);
        assertThat(SERVER.post(path, OSLO_XML).status()).isEqualTo(400);
    }

    @Test
    void aParameterSelectsItForTheRequestAlone() {
        assertThat(SERVER.post("current/upgrade", TOWN_XML).text()).isEqualTo(OSLO_XML);
    }

    @Test
    void aMethodBeatsItsClass() {
        assertThat(SERVER.get("legacy/lower").text()).isEqualTo(LOWER_CASE_XML);
    }

    @Test
    void aClassProfileHoldsOnAnotherThread() {
        assertThat(SERVER.get("legacy/later").text()).isEqualTo(TOWN_XML);
    }

    @Test
    void aSubResourcesMethodSelectsAProfile() {
        assertThat(SERVER.get("current/part/lower").text()).isEqualTo(LOWER_CASE_XML);
    }

    @Test
    void aSubResourcesClassSelectsAProfile() {
        assertThat(SERVER.get("current/part").text()).isEqualTo(TOWN_XML);
    }

    @Test
    void aClientInsideAResourceDoesNotInheritItsProfile() {
        assertThat(SERVER.get("legacy/relay").text()).isEqualTo("Oslo");
    }

    @Test
    void anUnknownProfileIs500AndSaysWhatToDo() {
        assertThat(SERVER.get("current/unknown").status()).isEqualTo(500);
        assertThat(logs.records())
                .singleElement()
                .satisfies(record ->
                        assertThat(record.getMessage()).contains("the profile \"absent\" is unknown", "withProfile"));
    }

    @Test
    void concurrentRequestsKeepTheirOwnProfiles() {
        assertThat(IntStream.range(0, 60)
                        .parallel()
                        .filter(i -> i % 2 == 0
                                ? SERVER.get("current").text().equals(OSLO_XML)
                                : SERVER.get("legacy/later").text().equals(TOWN_XML)))
                .hasSize(60);
    }
}
