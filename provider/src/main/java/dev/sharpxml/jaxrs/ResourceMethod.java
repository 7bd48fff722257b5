package dev.sharpxml.jaxrs;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.GenericEntity;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a method of a resource declares, in its class and in those that it inherits from. The runtimes tell a provider
 * only part of this, each a different part.
 *
 * @param request null if the method has no entity parameter
 */
record ResourceMethod(String name, Role role, @Nullable Entity request, Entity response) {

    enum Role {
        ENDPOINT,
        LOCATOR,
        NONE
    }

    /** A declared entity, with the media types of its {@code @Consumes} or {@code @Produces}. */
    record Entity(Type type, Shape shape, List<MediaType> mediaTypes) {

        boolean isOnlyXml() {
            return !mediaTypes.isEmpty() && mediaTypes.stream().allMatch(Jurisdiction::isXml);
        }
    }

    /** With every name that ends in Param, the annotations of parameters that are not the entity. */
    private static final Set<String> INJECTED = Set.of("Context", "Suspended", "Form", "MultipartForm", "Multipart");

    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset=([^;]+)");

    static ResourceMethod of(Class<?> resource, Method method) {
        List<Method> declarations = declarations(resource, method);
        List<Annotation> onMethod = declarations.stream()
                .flatMap(declaration -> Arrays.stream(declaration.getAnnotations()))
                .toList();
        List<Annotation> onClass = classAnnotations(resource);
        List<Annotation> around =
                Stream.concat(onMethod.stream(), onClass.stream()).toList();
        // A resource class selects a profile, but an @XmlRoot there is about that class.
        Shape shape = shape(onMethod).over(shape(onClass).withoutNaming());

        Type returned = unwrap(Types.resolve(declarations.get(0).getGenericReturnType(), resource));
        return new ResourceMethod(
                resource.getSimpleName() + "." + method.getName() + "()",
                role(onMethod),
                entityParameter(resource, declarations, shape.withoutNaming(), consumed(around)),
                new Entity(returned, shape, produced(around)));
    }

    /** The annotations of {@code type} and its supertypes, nearest first. */
    static List<Annotation> classAnnotations(Class<?> type) {
        return Types.hierarchy(type).stream()
                .flatMap(parent -> Arrays.stream(parent.getDeclaredAnnotations()))
                .toList();
    }

    static List<MediaType> consumed(List<Annotation> annotations) {
        return first(Consumes.class, annotations).map(a -> parse(a.value())).orElse(List.of());
    }

    static List<MediaType> produced(List<Annotation> annotations) {
        return first(Produces.class, annotations).map(a -> parse(a.value())).orElse(List.of());
    }

    /** The implementation of {@code method} in {@code resource}, then each method that it overrides. */
    private static List<Method> declarations(Class<?> resource, Method method) {
        List<Class<?>> parameters = parameterClasses(method, resource);
        List<Method> declarations = Types.hierarchy(resource).stream()
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(other -> !other.isSynthetic() && other.getName().equals(method.getName()))
                // A container's proxy redeclares the method without its generic types.
                .filter(other -> !other.getDeclaringClass().isSynthetic())
                .filter(other -> parameterClasses(other, resource).equals(parameters))
                .toList();
        return declarations.isEmpty() ? List.of(method) : declarations;
    }

    private static List<Class<?>> parameterClasses(Method method, Class<?> resource) {
        return Arrays.stream(method.getGenericParameterTypes())
                .<Class<?>>map(type -> Types.raw(Types.resolve(type, resource)))
                .toList();
    }

    private static @Nullable Entity entityParameter(
            Class<?> resource, List<Method> declarations, Shape inherited, List<MediaType> consumed) {
        Type[] types = declarations.get(0).getGenericParameterTypes();
        for (int i = 0; i < types.length; i++) {
            List<Annotation> annotations = new ArrayList<>();
            for (Method declaration : declarations) {
                annotations.addAll(Arrays.asList(declaration.getParameterAnnotations()[i]));
            }
            if (annotations.stream().noneMatch(ResourceMethod::injects)) {
                return new Entity(
                        Types.resolve(types[i], resource), shape(annotations).over(inherited), consumed);
            }
        }
        return null;
    }

    private static boolean injects(Annotation annotation) {
        String name = annotation.annotationType().getSimpleName();
        return name.endsWith("Param") || INJECTED.contains(name);
    }

    private static Role role(List<Annotation> annotations) {
        if (annotations.stream().anyMatch(a -> a.annotationType().isAnnotationPresent(HttpMethod.class))) {
            return Role.ENDPOINT;
        }
        return first(Path.class, annotations).isPresent() ? Role.LOCATOR : Role.NONE;
    }

    private static Shape shape(List<Annotation> nearestFirst) {
        return nearestFirst.stream()
                .map(annotation -> Shape.of(new Annotation[] {annotation}))
                .reduce(Shape.PLAIN, Shape::over);
    }

    private static Type unwrap(Type type) {
        Class<?> raw = Types.raw(type);
        boolean wrapper =
                CompletionStage.class.isAssignableFrom(raw) || raw == GenericEntity.class || raw == Class.class;
        return wrapper && type instanceof ParameterizedType generic
                ? unwrap(generic.getActualTypeArguments()[0])
                : type;
    }

    private static <A> Optional<A> first(Class<A> type, Collection<Annotation> annotations) {
        return annotations.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    /** Parsed here, because MediaType.valueOf needs a runtime and the deployment checks run without one. */
    private static List<MediaType> parse(String[] values) {
        List<MediaType> mediaTypes = new ArrayList<>();
        for (String value : String.join(",", values).split(",", -1)) {
            String[] parts = value.strip().split("\\s*[/;]\\s*", 3);
            if (parts.length > 1) {
                Matcher charset = CHARSET.matcher(value);
                mediaTypes.add(new MediaType(parts[0], parts[1], charset.find() ? charset.group(1) : null));
            }
        }
        return List.copyOf(mediaTypes);
    }
}
