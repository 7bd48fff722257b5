package dev.sharpxml.itests.configuration;

import static jakarta.ws.rs.core.MediaType.TEXT_PLAIN;

import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.jaxrs.XmlSerializerFeature;
import jakarta.enterprise.context.Dependent;
import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.Set;

/** Applications that override {@code getClasses()}, each with one more source of configuration than the next. */
public final class Applications {
    private Applications() {}

    /** A factory whose documents tell where it came from. */
    static XmlSerializerFactory marked(String source) {
        return XmlSerializerFactory.builder().defaultNamespace("urn:" + source).build();
    }

    @ApplicationPath("explicit")
    public static class Explicit extends Resolved {
        @Override
        @SuppressWarnings("deprecation") // There is no other portable way to register an instance.
        public Set<Object> getSingletons() {
            return Set.of(new XmlSerializerFeature(marked("explicit")));
        }
    }

    @ApplicationPath("resolved")
    public static class Resolved extends Application {
        @Override
        public Set<Class<?>> getClasses() {
            return Set.of(People.class, Resolver.class);
        }
    }

    @ApplicationPath("cdi")
    public static class FromCdi extends Application {
        @Override
        public Set<Class<?>> getClasses() {
            return Set.of(People.class);
        }
    }

    @ApplicationPath("mapped")
    public static class WithMapper extends Application {
        @Override
        public Set<Class<?>> getClasses() {
            return Set.of(People.class, OwnMapper.class);
        }
    }

    @Provider
    public static class Resolver implements ContextResolver<XmlSerializerFactory> {
        private final XmlSerializerFactory factory = marked("resolved");

        @Override
        public XmlSerializerFactory getContext(Class<?> type) {
            return factory;
        }
    }

    @Dependent
    public static class OwnFactory {
        @jakarta.enterprise.inject.Produces
        XmlSerializerFactory factory() {
            return marked("cdi");
        }
    }

    @Provider
    public static class OwnMapper implements ExceptionMapper<XmlReadException> {
        @Override
        public Response toResponse(XmlReadException e) {
            return Response.status(422)
                    .type(TEXT_PLAIN)
                    .entity("Look at " + e.path())
                    .build();
        }
    }
}
