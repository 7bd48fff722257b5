package dev.sharpxml.jaxrs;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.Encoded;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a method of a resource or of a client's interface declares, in its class and in those that it inherits from. The
 * runtimes tell a provider only part of this, each a different part.
 *
 * @param requests the parameters that may be the entity, the likeliest first. There are several only where a third
 *     party injects some of them.
 * @param parts the profile of the parts of a multipart request
 * @param declared the annotations on the method and on those that it overrides, inherited or not
 */
record ResourceMethod(
        String name,
        Role role,
        List<Entity> requests,
        EntityAnnotations parts,
        Entity response,
        List<Annotation> declared) {

    /** Stands for the method of a request that matched none. */
    static final ResourceMethod NONE = new ResourceMethod(
            "",
            Role.NONE,
            List.of(),
            EntityAnnotations.NONE,
            new Entity(Object.class, EntityAnnotations.NONE, List.of()),
            List.of());

    enum Role {
        ENDPOINT,
        LOCATOR,
        NONE
    }

    /** A declared entity, with the media types of its {@code @Consumes} or {@code @Produces}. */
    record Entity(Type type, EntityAnnotations annotations, List<MediaType> mediaTypes) {

        boolean isOnlyXml() {
            return !mediaTypes.isEmpty() && mediaTypes.stream().allMatch(MediaTypes::isXml);
        }

        /** Whether the writers have a say in the media type, because the method names none or a wildcard. */
        boolean leavesMediaTypeOpen() {
            for (MediaType mediaType : mediaTypes) {
                if (mediaType.isWildcardSubtype()) {
                    return true;
                }
            }
            return mediaTypes.isEmpty();
        }
    }

    /** The annotations by which the runtimes inject a parameter. Jakarta REST's own all do. */
    private static final Pattern INJECTING = Pattern.compile("\\w*Param|Rest\\w+|Form|Multipart\\w*");

    private static final Set<String> WRAPPERS = Set.of(
            "java.lang.Class",
            "jakarta.ws.rs.core.GenericEntity",
            "io.smallrye.mutiny.Uni",
            "org.jboss.resteasy.reactive.RestResponse");

    static ResourceMethod of(Class<?> resource, Method method) {
        MethodDeclarations declarations = new MethodDeclarations(resource, method);
        List<Annotation> onMethod = declarations.onMethod();
        List<Annotation> onClass = classAnnotations(resource);
        List<Annotation> around =
                Stream.concat(onMethod.stream(), onClass.stream()).toList();
        // A resource class selects a profile, but an @XmlRoot there is about that class.
        EntityAnnotations ofResult = EntityAnnotations.nearestOf(onMethod)
                .over(EntityAnnotations.nearestOf(onClass).withoutNames());

        List<Entity> requests = new ArrayList<>();
        EntityAnnotations parts = ofResult.withoutNames();
        Type[] parameters = declarations.implementation().getGenericParameterTypes();
        int likely = 0;
        for (int i = 0; i < parameters.length; i++) {
            List<Annotation> annotations = declarations.onParameter(i);
            EntityAnnotations own = EntityAnnotations.nearestOf(annotations);
            parts = own.withoutNames().over(parts);
            if (annotations.stream().noneMatch(ResourceMethod::injects)) {
                Entity entity = new Entity(
                        Types.resolve(parameters[i], resource), own.over(ofResult.withoutNames()), consumed(around));
                requests.add(
                        annotations.stream().anyMatch(ResourceMethod::mayInject) ? requests.size() : likely++, entity);
            }
        }
        Type returned = unwrap(Types.resolve(declarations.implementation().getGenericReturnType(), resource));
        return new ResourceMethod(
                Types.withoutGenerated(resource).getSimpleName() + "." + method.getName() + "()",
                role(onMethod),
                List.copyOf(requests),
                parts,
                new Entity(returned, ofResult, produced(around)),
                declarations.onAnyDeclaration());
    }

    /** The entity parameter, or null if there is none. */
    @Nullable
    Entity request() {
        return requests.isEmpty() ? null : requests.get(0);
    }

    /** The parameter that is being read as {@code type}, or null: a filter may read the body as a type of its own. */
    @Nullable
    Entity requestReadAs(Class<?> type) {
        for (Entity request : requests) {
            if (Types.boxed(type).isAssignableFrom(Types.boxed(Types.raw(request.type())))) {
                return request;
            }
        }
        return null;
    }

    /** The annotations of {@code type} and its supertypes, nearest first. */
    static List<Annotation> classAnnotations(Class<?> type) {
        return Types.hierarchy(type).stream()
                .flatMap(parent -> Arrays.stream(parent.getDeclaredAnnotations()))
                .toList();
    }

    static List<MediaType> consumed(List<Annotation> annotations) {
        return first(Consumes.class, annotations)
                .map(a -> MediaTypes.parse(a.value()))
                .orElse(List.of());
    }

    static List<MediaType> produced(List<Annotation> annotations) {
        return first(Produces.class, annotations)
                .map(a -> MediaTypes.parse(a.value()))
                .orElse(List.of());
    }

    private static boolean injects(Annotation annotation) {
        Class<? extends Annotation> type = annotation.annotationType();
        return (MethodDeclarations.isFromSpecification(type) && type != Encoded.class)
                || (RestRuntime.owns(type) && mayInject(annotation));
    }

    /** A third party's annotation of such a name may inject, or may only describe, as Swagger's ApiParam does. */
    private static boolean mayInject(Annotation annotation) {
        return INJECTING.matcher(annotation.annotationType().getSimpleName()).matches();
    }

    private static Role role(List<Annotation> annotations) {
        if (annotations.stream().anyMatch(a -> a.annotationType().isAnnotationPresent(HttpMethod.class))) {
            return Role.ENDPOINT;
        }
        return first(Path.class, annotations).isPresent() ? Role.LOCATOR : Role.NONE;
    }

    private static Type unwrap(Type type) {
        Class<?> raw = Types.raw(type);
        boolean wrapper = CompletionStage.class.isAssignableFrom(raw) || WRAPPERS.contains(raw.getName());
        return wrapper && type instanceof ParameterizedType generic
                ? unwrap(generic.getActualTypeArguments()[0])
                : type;
    }

    private static <A> Optional<A> first(Class<A> type, Collection<Annotation> annotations) {
        return annotations.stream().filter(type::isInstance).map(type::cast).findFirst();
    }
}
