package dev.sharpxml.jaxrs;

import jakarta.ws.rs.HttpMethod;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The declarations of one method whose annotations count, by section 3.6 of Jakarta REST. */
final class MethodDeclarations {

    /** The implementation first. */
    private final List<Method> inherited;

    /** Those beyond the first that has Jakarta REST annotations, which hides them. */
    private final List<Method> hidden;

    MethodDeclarations(Class<?> resource, Method method) {
        List<Method> all = overridden(resource, method);
        int count = 1;
        while (count < all.size() && !hasRestAnnotations(all.get(count - 1))) {
            count++;
        }
        inherited = all.subList(0, count);
        hidden = all.subList(count, all.size());
    }

    Method implementation() {
        return inherited.get(0);
    }

    /** The method's annotations, nearest first. */
    List<Annotation> onMethod() {
        return annotations(inherited, Method::getAnnotations);
    }

    /** A parameter's annotations, nearest first. */
    List<Annotation> onParameter(int index) {
        return annotations(inherited, method -> method.getParameterAnnotations()[index]);
    }

    /** The annotations of every declaration, any of which a runtime may pass along with the response's own. */
    List<Annotation> onAnyDeclaration() {
        return annotations(Stream.concat(inherited.stream(), hidden.stream()).toList(), Method::getAnnotations);
    }

    private static List<Annotation> annotations(List<Method> methods, Function<Method, Annotation[]> declared) {
        return methods.stream().map(declared).flatMap(Arrays::stream).toList();
    }

    /** The implementation of {@code method} in {@code resource}, then each method that it overrides. */
    private static List<Method> overridden(Class<?> resource, Method method) {
        List<Class<?>> parameters = parameterClasses(method, resource);
        List<Method> declarations = Types.hierarchy(resource).stream()
                // A container's proxy redeclares the method without its generic types.
                .filter(type -> !Types.isGenerated(type))
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(other -> !other.isSynthetic() && other.getName().equals(method.getName()))
                .filter(other -> parameterClasses(other, resource).equals(parameters))
                .toList();
        return declarations.isEmpty() ? List.of(method) : declarations;
    }

    private static List<Class<?>> parameterClasses(Method method, Class<?> resource) {
        return Arrays.stream(method.getGenericParameterTypes())
                .<Class<?>>map(type -> Types.raw(Types.resolve(type, resource)))
                .toList();
    }

    private static boolean hasRestAnnotations(Method method) {
        return Stream.concat(
                        Stream.<Annotation[]>of(method.getAnnotations()), Stream.of(method.getParameterAnnotations()))
                .flatMap(Arrays::stream)
                .map(Annotation::annotationType)
                .anyMatch(type -> isFromSpecification(type) || type.isAnnotationPresent(HttpMethod.class));
    }

    static boolean isFromSpecification(Class<? extends Annotation> type) {
        return type.getName().startsWith("jakarta.ws.rs.");
    }
}
