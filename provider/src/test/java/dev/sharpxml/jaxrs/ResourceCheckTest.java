package dev.sharpxml.jaxrs;

import static dev.sharpxml.jaxrs.Server.XML;
import static dev.sharpxml.testing.Mappings.plainFactory;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sharpxml.XmlMappingException;
import dev.sharpxml.jaxrs.Models.City;
import dev.sharpxml.jaxrs.Models.Unmappable;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.junit.jupiter.api.Test;

/** {@link XmlSerializerFeature#check}, which needs no runtime. */
class ResourceCheckTest {

    private final XmlSerializerFeature feature =
            new XmlSerializerFeature().withProfile("known", plainFactory().build());

    @Path("faulty")
    @Produces(XML)
    public static class Faulty {
        @GET
        public CompletionStage<List<Unmappable>> list() {
            return null;
        }

        @POST
        @Consumes({"text/xml;charset=utf-8, application/vnd.a+xml"})
        public void accept(@QueryParam("q") String query, Unmappable body) {}

        @GET
        @Path("profile")
        @XmlProfile("absent")
        public Response profile() {
            return null;
        }

        @Path("part")
        public Part part() {
            return null;
        }
    }

    public interface Api<T> {
        @GET
        @Produces(XML)
        T find();
    }

    public static class Part implements Api<Unmappable> {
        @Override
        public Unmappable find() {
            return null;
        }
    }

    @Path("sound")
    @XmlProfile("known")
    public static class Sound {
        @GET
        @Produces(XML)
        public City city() {
            return null;
        }

        @GET
        @Path("either")
        @Produces({XML, "application/json"})
        public Unmappable either() {
            return null;
        }

        @GET
        @Path("unspecified")
        public Unmappable unspecified() {
            return null;
        }

        @POST
        @Consumes(XML)
        @Produces(XML)
        public List<ForJaxb> notOurs(InputStream body) {
            return null;
        }

        @Produces(XML)
        public Unmappable notAnEndpoint() {
            return null;
        }
    }

    @XmlRootElement
    public static class ForJaxb {
        public Thread unmappable;
    }

    @Path("own")
    public static class OwnFormat {
        @GET
        @Produces(XML)
        public Unmappable get() {
            return null;
        }
    }

    public static class OwnWriter implements MessageBodyWriter<Unmappable> {
        @Override
        public boolean isWriteable(Class<?> type, Type generic, Annotation[] annotations, MediaType mediaType) {
            return true;
        }

        @Override
        public void writeTo(
                Unmappable value,
                Class<?> type,
                Type generic,
                Annotation[] annotations,
                MediaType mediaType,
                MultivaluedMap<String, Object> headers,
                OutputStream out) {}
    }

    @Test
    void listsEveryProblemWithItsMethod() {
        assertThatThrownBy(() -> feature.check(List.of(Faulty.class)))
                .isInstanceOf(XmlMappingException.class)
                .hasMessageContainingAll(
                        "Faulty.list(): ",
                        "Faulty.accept(): ",
                        "Part.find(): ",
                        "Unmappable.spare",
                        "Faulty.profile(): the profile \"absent\" is unknown");
    }

    @Test
    void passesOverWhatMayNeverBeOurXml() {
        assertThatCode(() -> feature.check(List.of(Sound.class))).doesNotThrowAnyException();
    }

    @Test
    void passesOverAnEntityThatTheApplicationWritesItself() {
        assertThatThrownBy(() -> feature.check(List.of(OwnFormat.class))).hasMessageContaining("OwnFormat.get()");
        assertThatCode(() -> feature.check(List.of(OwnFormat.class, OwnWriter.class)))
                .doesNotThrowAnyException();
    }
}
