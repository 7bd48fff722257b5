package dev.sharpxml.importer.internal.assembly;

import dev.sharpxml.importer.internal.assembly.rules.KnownTypes;
import dev.sharpxml.importer.internal.assembly.rules.TypeKinds;
import dev.sharpxml.importer.internal.metadata.Annotated;
import dev.sharpxml.importer.internal.metadata.Assembly;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.MethodDefinition;
import dev.sharpxml.importer.internal.metadata.MethodReference;
import dev.sharpxml.importer.internal.metadata.TypeDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what controllers and web methods take as their bodies, and what they return. */
record Endpoints(TypeKinds typeKinds) {

    private static final Pattern CONTROLLER_BASE =
            Pattern.compile("Microsoft\\.AspNetCore\\.Mvc\\.Controller(Base)?|System\\.Web\\.Http\\.ApiController");
    private static final Set<String> CONTROLLER_MARKS = Set.of("ApiControllerAttribute", "ControllerAttribute");
    private static final Set<String> RESPONSE_MARKS = Set.of(
            "ProducesResponseTypeAttribute",
            "ProducesAttribute",
            "ProducesDefaultResponseTypeAttribute",
            "ResponseTypeAttribute",
            "SwaggerResponseAttribute",
            "XmlIncludeAttribute");
    private static final Pattern OTHER_SOURCE =
            Pattern.compile("From(?!Body).*Attribute|ModelBinderAttribute|AsParametersAttribute");

    /** These only carry a result, which is among their type arguments if it is anywhere. */
    private static final Pattern CARRIER =
            Pattern.compile("(Microsoft\\.AspNetCore|System\\.(Web|Net\\.Http|Threading|IO|Security))\\..*");

    /** The formatters write each of these as a list. */
    private static final Pattern SEQUENCE = Pattern.compile(
            "System\\.(Linq\\.I(Ordered)?Queryable|Collections\\.Generic\\.I(Async)?(Enumerable|Collection|List|ReadOnlyCollection|ReadOnlyList))`1");

    List<ClrType> typesIn(List<Assembly> assemblies) {
        return assemblies.stream()
                .flatMap(assembly -> assembly.types().stream())
                .filter(type -> type.isVisible()
                        && !type.isAbstract()
                        && type.parameterNames().isEmpty())
                .flatMap(type -> typesOf(type.asType()))
                .distinct()
                .toList();
    }

    /** A list, for the interfaces that stand for one; any other type as it is. */
    static ClrType asRoot(ClrType type) {
        return SEQUENCE.matcher(type.fullName()).matches() && type.parts().size() == 1
                ? KnownTypes.listOf(type.parts().get(0))
                : type;
    }

    private Stream<ClrType> typesOf(ClrType.Named type) {
        List<ClrType.Named> lineage = type.lineage();
        boolean isController = isController(lineage);
        List<ClrType> found = new ArrayList<>();
        for (ClrType.Named level : lineage) {
            TypeDefinition definition = level.definition();
            if (definition == null
                    || level.equals(ClrType.OBJECT)
                    || CARRIER.matcher(level.fullName()).matches()) {
                break;
            }
            found.addAll(isController ? declared(definition) : List.of());
            for (MethodDefinition method : definition.methods()) {
                if (!method.isSpecial()
                        && method.isPublic()
                        && (isController ? isAction(method) : method.has("System.Web.Services.WebMethodAttribute"))) {
                    addTypes(method, method.in(level), found);
                }
            }
        }
        return found.stream().flatMap(Endpoints::unwrapped).filter(this::isBody);
    }

    private static boolean isController(List<ClrType.Named> lineage) {
        ClrType.Named last = lineage.get(lineage.size() - 1);
        boolean byName = lineage.get(0).fullName().endsWith("Controller")
                && (last.fullName().contains("Controller")
                        || usesAspNetCore(Objects.requireNonNull(lineage.get(0).definition())
                                .assembly()));
        return (byName && !last.fullName().startsWith("System.Web.Mvc."))
                || lineage.stream()
                        .anyMatch(level ->
                                CONTROLLER_BASE.matcher(level.fullName()).matches()
                                        || hasMark(level.definition(), CONTROLLER_MARKS::contains));
    }

    private static boolean usesAspNetCore(Assembly assembly) {
        return assembly.dependencies().stream()
                .anyMatch(dependency -> dependency.name().startsWith("Microsoft.AspNetCore.Mvc"));
    }

    private static boolean isAction(MethodDefinition method) {
        return method.signature().hasThis()
                && !hasMark(method, "NonActionAttribute"::equals)
                && !Set.of("ToString", "Equals", "GetHashCode").contains(method.name());
    }

    private void addTypes(MethodDefinition method, MethodReference closed, List<ClrType> found) {
        found.add(closed.returnType());
        List<ClrType> parameters = closed.parameters();
        for (int i = 0; i < parameters.size(); i++) {
            Annotated parameter = method.parameter(i);
            ClrType type = parameters.get(i);
            // Unless it is said to be the body, a simple value comes from the URL, and an interface is a service.
            boolean isComplex = !hasMark(parameter, OTHER_SOURCE.asMatchPredicate())
                    && !typeKinds.of(type).isText()
                    && !isInterface(asRoot(type));
            if (isComplex || hasMark(parameter, "FromBodyAttribute"::equals)) {
                found.add(type);
            }
        }
        found.addAll(declared(method));
    }

    /** The types that attributes name, by {@code typeof} or as a type argument. */
    private static List<ClrType> declared(Annotated annotated) {
        return annotated.attributes().stream()
                .filter(attribute ->
                        RESPONSE_MARKS.contains(attribute.type().reference().simpleName()))
                .flatMap(attribute -> Stream.concat(
                        attribute.type().parts().stream(),
                        attribute.named("Type", ClrType.class).or(() -> attribute.first(ClrType.class)).stream()))
                .toList();
    }

    private static Stream<ClrType> unwrapped(ClrType type) {
        return type instanceof ClrType.Address
                        || CARRIER.matcher(type.fullName()).matches()
                ? type.parts().stream().flatMap(Endpoints::unwrapped)
                : Stream.of(asRoot(type));
    }

    private boolean isBody(ClrType type) {
        return !type.equals(ClrType.VOID) && !type.equals(ClrType.OBJECT) && !type.hasParameters();
    }

    private static boolean isInterface(ClrType type) {
        TypeDefinition definition = type.definition();
        return definition != null
                ? definition.isInterface()
                : type instanceof ClrType.Named named && KnownTypes.isInterfaceByName(named);
    }

    private static boolean hasMark(@Nullable Annotated annotated, Predicate<String> simpleName) {
        return annotated != null
                && annotated.attributes().stream()
                        .anyMatch(attribute ->
                                simpleName.test(attribute.type().reference().simpleName()));
    }
}
