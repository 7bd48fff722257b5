package dev.sharpxml.jaxrs;

import dev.sharpxml.XmlMappingException;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.jaxrs.ResourceMethod.Entity;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.ext.ContextResolver;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.MessageBodyWriter;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds, before any request, the profiles and entities of resources that would fail. */
final class ResourceCheck {

    /** What is asked of each entity. {@code ours} says that it can be XML, which no other provider would take. */
    private interface EntityCheck {
        List<String> problems(ResourceMethod method, Entity entity, Class<?> contract, boolean ours);
    }

    private final EntityCheck entityCheck;
    private final List<Class<?>> classes;
    private final Set<Class<?>> visited = new HashSet<>();
    private final Set<String> problems = new TreeSet<>();

    private ResourceCheck(EntityCheck entityCheck, Collection<Class<?>> classes) {
        this.entityCheck = entityCheck;
        this.classes = classes.stream()
                .filter(type -> !Modifier.isAbstract(type.getModifiers()))
                .filter(type -> !RestRuntime.owns(type))
                .filter(type -> !XmlSerializerReader.class.isAssignableFrom(type))
                .filter(type -> !XmlSerializerWriter.class.isAssignableFrom(type))
                .toList();
    }

    static void run(Serializers serializers, Collection<Class<?>> classes) {
        boolean hasResolver = classes.stream()
                .filter(type -> !Modifier.isAbstract(type.getModifiers()))
                .anyMatch(ResourceCheck::resolvesFactories);
        new ResourceCheck(
                        (method, entity, contract, ours) -> mappingProblems(serializers, entity, ours, hasResolver),
                        classes)
                .run();
    }

    /** For a server that has no provider but those among {@code classes}, and so none of our filters. */
    static void runWithoutDiscovery(Collection<Class<?>> classes) {
        String remedy =
                " Quarkus leaves SharpXml out of an Application that lists its classes. Remove getClasses() and getSingletons().";
        EntityCheck check = (method, entity, contract, ours) -> {
            Class<?> provider =
                    contract == MessageBodyReader.class ? XmlSerializerReader.class : XmlSerializerWriter.class;
            if (ours && !classes.contains(provider)) {
                return List.of("nothing reads or writes its XML." + remedy);
            }
            // A listed writer is shown the method's own annotations, and no others.
            XmlProfile profile = entity.annotations().profile();
            return profile == null || method.declared().contains(profile)
                    ? List.of()
                    : List.of("its profile would be ignored." + remedy);
        };
        new ResourceCheck(check, classes).run();
    }

    private void run() {
        for (Class<?> type : classes) {
            if (ResourceMethod.classAnnotations(type).stream().anyMatch(Path.class::isInstance)) {
                resource(type);
            }
        }
        if (!problems.isEmpty()) {
            throw new XmlMappingException("The application's resources", List.copyOf(problems));
        }
    }

    private void resource(Class<?> resource) {
        if (!visited.add(resource)) {
            return;
        }
        for (Method candidate : resource.getMethods()) {
            if (candidate.isSynthetic() || candidate.getDeclaringClass() == Object.class) {
                continue;
            }
            ResourceMethod method = ResourceMethod.of(resource, candidate);
            switch (method.role()) {
                case ENDPOINT -> {
                    // Of several candidates, only a request shows which is the entity.
                    if (method.requests().size() == 1) {
                        entity(method, method.requests().get(0), MessageBodyReader.class);
                    }
                    entity(method, method.response(), MessageBodyWriter.class);
                }
                case LOCATOR -> resource(Types.raw(method.response().type()));
                case NONE -> {}
            }
        }
    }

    private void entity(ResourceMethod method, Entity entity, Class<?> contract) {
        entityCheck
                .problems(method, entity, contract, isOurs(entity, contract))
                .forEach(problem -> problems.add(method.name() + ": " + problem));
    }

    private static List<String> mappingProblems(
            Serializers serializers, Entity entity, boolean ours, boolean hasResolver) {
        try {
            XmlProfile profile = entity.annotations().profile();
            if (profile != null) {
                serializers.profile(profile.value());
            }
            if (ours && entity.isOnlyXml() && (profile != null || !hasResolver)) {
                serializers.find(entity.type(), entity.annotations(), Serializers.NO_RESOLVER);
            }
            return List.of();
        } catch (XmlMappingException e) {
            return e.problems();
        }
    }

    private boolean isOurs(Entity entity, Class<?> contract) {
        Class<?> raw = Types.raw(entity.type());
        return entity.mediaTypes().stream().anyMatch(MediaTypes::isXml)
                && Types.isComplete(entity.type())
                && SupportedEntities.includes(raw, entity.type())
                && classes.stream().noneMatch(provider -> mayClaim(provider, contract, raw));
    }

    /** Whether {@code provider} is a reader or writer of the application's own that may take {@code entity} as XML. */
    private static boolean mayClaim(Class<?> provider, Class<?> contract, Class<?> entity) {
        if (!contract.isAssignableFrom(provider)) {
            return false;
        }
        List<Annotation> annotations = ResourceMethod.classAnnotations(provider);
        List<MediaType> mediaTypes = contract == MessageBodyReader.class
                ? ResourceMethod.consumed(annotations)
                : ResourceMethod.produced(annotations);
        Class<?> handled = argumentOf(contract, provider);
        if (mediaTypes.stream().anyMatch(MediaTypes::isXml)) {
            return handled.isAssignableFrom(entity);
        }
        // JSON providers declare every class and every media type, and choose later.
        boolean anyMediaType = mediaTypes.isEmpty() || mediaTypes.stream().anyMatch(MediaType::isWildcardSubtype);
        return anyMediaType && handled != Object.class && handled.isAssignableFrom(entity);
    }

    /** Only a request shows which factory such a resolver gives. */
    private static boolean resolvesFactories(Class<?> provider) {
        return ContextResolver.class.isAssignableFrom(provider)
                && argumentOf(ContextResolver.class, provider) == XmlSerializerFactory.class;
    }

    private static Class<?> argumentOf(Class<?> contract, Class<?> provider) {
        return Types.raw(Types.resolve(contract.getTypeParameters()[0], provider));
    }
}
