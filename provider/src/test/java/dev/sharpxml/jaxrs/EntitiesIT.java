package dev.sharpxml.jaxrs;

import static dev.sharpxml.jaxrs.Models.CITIES;
import static dev.sharpxml.jaxrs.Models.CITIES_XML;
import static dev.sharpxml.jaxrs.Models.OSLO;
import static dev.sharpxml.jaxrs.Models.OSLO_XML;
import static dev.sharpxml.jaxrs.Server.XML;
import static dev.sharpxml.testing.Mappings.plainFactory;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.annotation.XmlArray;
import dev.sharpxml.annotation.XmlArrayItem;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.jaxrs.Models.City;
import dev.sharpxml.jaxrs.Server.Reply;
import dev.sharpxml.testing.Logs;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.AsyncResponse;
import jakarta.ws.rs.container.Suspended;
import jakarta.ws.rs.core.GenericEntity;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The kinds of entity that a resource returns and accepts, and the annotations that name them. */
class EntitiesIT {

    @RegisterExtension
    static final Server SERVER = new Server(
            new Cities(), new Towns(), new XmlSerializerFeature(plainFactory().build()));

    @RegisterExtension
    final Logs logs = new Logs();

    public sealed interface Pet permits Cat, Dog {}

    public record Cat() implements Pet {}

    public record Dog() implements Pet {}

    @Path("cities")
    @Produces(XML)
    public static class Cities {
        @GET
        @Path("one")
        public City one() {
            return OSLO;
        }

        @GET
        @Path("any-xml")
        @Produces({"text/xml", "application/vnd.city+xml"})
        public City anyXml() {
            return OSLO;
        }

        @GET
        @Path("array")
        public City[] array() {
            return CITIES.toArray(City[]::new);
        }

        @GET
        @Path("list")
        public List<City> list() {
            return CITIES;
        }

        @GET
        @Path("generic-entity")
        public Response genericEntity() {
            return Response.ok(new GenericEntity<List<City>>(CITIES) {}).build();
        }

        @GET
        @Path("response")
        public Response response() {
            return Response.ok(CITIES).build();
        }

        @GET
        @Path("stage")
        public CompletionStage<List<City>> stage() {
            return Server.later(() -> CITIES);
        }

        @GET
        @Path("stage-of-response")
        public CompletionStage<Response> stageOfResponse() {
            return Server.later(this::response);
        }

        @GET
        @Path("suspended")
        public void suspended(@Suspended AsyncResponse pending) {
            Server.later(() -> pending.resume(CITIES));
        }

        @GET
        @Path("empty")
        public List<City> empty() {
            return List.of();
        }

        @GET
        @Path("empty-later")
        public CompletionStage<List<City>> emptyLater() {
            return Server.later(List::of);
        }

        @GET
        @Path("empty-untyped")
        public Response emptyUntyped() {
            return Response.ok(new ArrayList<City>()).build();
        }

        @GET
        @Path("pets")
        public Response pets() {
            return Response.ok(List.of(new Cat(), new Dog())).build();
        }

        @GET
        @Path("pet")
        public Pet pet() {
            return new Cat();
        }

        @GET
        @Path("nested")
        public Response nested() {
            return Response.ok(List.of(List.of(), List.of(1))).build();
        }

        @GET
        @Path("town")
        @XmlRoot("Town")
        public City town() {
            return OSLO;
        }

        @GET
        @Path("town-later")
        @XmlRoot("Town")
        public CompletionStage<Response> townLater() {
            return Server.later(() -> Response.ok(OSLO).build());
        }

        @GET
        @Path("missing")
        @XmlRoot("Town")
        public Response missing() {
            return Response.status(404).entity(new Cat()).build();
        }

        @GET
        @Path("towns")
        @XmlArray("Towns")
        @XmlArrayItem("Town")
        public List<City> towns() {
            return List.of(OSLO);
        }

        @POST
        @Path("one")
        public City echo(@QueryParam("q") String query, City city) {
            return city;
        }

        @POST
        @Path("list")
        public City[] echoAll(List<City> cities) {
            return cities.toArray(City[]::new);
        }

        @POST
        @Path("town")
        @XmlRoot("Out")
        public City rename(@XmlRoot("In") City city) {
            return city;
        }

        @POST
        @Path("towns")
        public List<City> renameAll(@XmlArray("Towns") @XmlArrayItem("Town") City[] cities) {
            return List.of(cities);
        }
    }

    public abstract static class Repository<T> {
        @POST
        @Produces(XML)
        public List<T> echo(List<T> items) {
            return items;
        }
    }

    @Path("inherited")
    public static class Towns extends Repository<City> {}

    @Test
    void writesAnObject() {
        Reply reply = SERVER.get("cities/one");

        assertThat(reply.text()).isEqualTo(OSLO_XML);
        assertThat(reply.contentType()).isEqualTo("application/xml;charset=utf-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text/xml", "application/vnd.city+xml"})
    void handlesEveryXmlMediaType(String mediaType) {
        Reply written = SERVER.get("cities/any-xml", mediaType);

        assertThat(written.contentType()).startsWith(mediaType);
        assertThat(written.text()).isEqualTo(OSLO_XML);
        assertThat(SERVER.post("cities/one", mediaType, written.bytes()).text()).isEqualTo(OSLO_XML);
    }

    @ParameterizedTest
    @ValueSource(strings = {"array", "list", "generic-entity", "response", "stage", "stage-of-response", "suspended"})
    void writesAListHoweverItIsReturned(String path) {
        assertThat(SERVER.get("cities/" + path).text()).isEqualTo(CITIES_XML);
    }

    @ParameterizedTest
    @ValueSource(strings = {"empty", "empty-later"})
    void namesAnEmptyListByItsDeclaredType(String path) {
        assertThat(SERVER.get("cities/" + path).text()).isEqualTo("<ArrayOfCity />");
    }

    @Test
    void saysWhatToDoAboutAnEmptyListOfUnknownType() {
        assertThat(SERVER.get("cities/empty-untyped").status()).isEqualTo(500);
        assertThat(logs.records())
                .singleElement()
                .satisfies(record -> assertThat(record.getMessage())
                        .contains("no item to tell them from", "new GenericEntity<List<City>>"));
    }

    @Test
    void infersTheTypeThatAllItemsShare() {
        assertThat(SERVER.get("cities/pets").text())
                .startsWith("<ArrayOfPet><Pet ")
                .contains("type=\"Cat\"", "type=\"Dog\"");
        assertThat(SERVER.get("cities/nested").text())
                .isEqualTo(
                        "<ArrayOfArrayOfInt><ArrayOfInt /><ArrayOfInt><int>1</int></ArrayOfInt></ArrayOfArrayOfInt>");
    }

    @Test
    void writesASubtypeAsTheDeclaredType() {
        assertThat(SERVER.get("cities/pet").text()).startsWith("<Pet ").contains("type=\"Cat\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"town", "town-later"})
    void aMethodNamesTheRoot(String path) {
        assertThat(SERVER.get("cities/" + path).text()).isEqualTo(OSLO_XML.replace("City", "Town"));
    }

    @Test
    void anErrorKeepsItsOwnRoot() {
        assertThat(SERVER.get("cities/missing").text()).isEqualTo("<Cat />");
    }

    @Test
    void aMethodOrParameterNamesAListAndItsItems() {
        String towns = "<Towns>" + OSLO_XML.replace("City", "Town") + "</Towns>";

        assertThat(SERVER.get("cities/towns").text()).isEqualTo(towns);
        assertThat(SERVER.post("cities/towns", towns).text()).isEqualTo("<ArrayOfCity>" + OSLO_XML + "</ArrayOfCity>");
    }

    @Test
    void aParameterAndItsMethodNameTheirRootsApart() {
        assertThat(SERVER.post("cities/town", OSLO_XML.replace("City", "In")).text())
                .isEqualTo(OSLO_XML.replace("City", "Out"));
        assertThat(SERVER.post("cities/town", OSLO_XML).status()).isEqualTo(400);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cities/list", "inherited"})
    void readsAList(String path) {
        assertThat(SERVER.post(path, CITIES_XML).text()).isEqualTo(CITIES_XML);
        assertThat(SERVER.post(path, "<ArrayOfCity/>").text()).isEqualTo("<ArrayOfCity />");
    }
}
