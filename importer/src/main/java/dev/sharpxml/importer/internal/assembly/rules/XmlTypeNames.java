package dev.sharpxml.importer.internal.assembly.rules;

import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.TypeDefinition;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The names that XmlSerializer gives types. */
public final class XmlTypeNames {

    private XmlTypeNames() {}

    /** The name where no attribute gives one: {@code BoxOfListOfInt32}. */
    public static String byDefault(ClrType type) {
        if (!(type instanceof ClrType.Named named)) {
            return type instanceof ClrType.Array array ? "ArrayOf" + byDefault(array.element()) : type.toString();
        }
        String arguments = type.parts().stream().map(XmlTypeNames::byDefault).collect(Collectors.joining());
        return named.reference().simpleName() + (arguments.isEmpty() ? "" : "Of" + arguments);
    }

    /** In a generic type's name, {@code {T}} stands for the XML name of its argument. */
    public static String of(ClrType type) {
        String name = Mark.on(type, Mark.Kind.TYPE).map(Mark::name).orElse("");
        TypeDefinition definition = type.definition();
        if (name.isEmpty() || definition == null) {
            return byDefault(type);
        }
        List<String> parameters = definition.parameterNames();
        for (int i = 0; i < Math.min(parameters.size(), type.parts().size()) && name.length() < Short.MAX_VALUE; i++) {
            ClrType argument = type.parts().get(i);
            Scalar scalar = Scalar.of(argument);
            if (name.contains("{" + parameters.get(i) + "}") && !argument.hasParameters()) {
                name = name.replace(
                        "{" + parameters.get(i) + "}",
                        scalar != null ? scalar.xmlType() : argument.equals(ClrType.OBJECT) ? "anyType" : of(argument));
            }
        }
        return name;
    }

    /** Null if it takes the namespace of whatever holds it. */
    static @Nullable String namespace(ClrType type) {
        return Mark.on(type, Mark.Kind.TYPE)
                .map(Mark::namespace)
                .or(() -> Mark.on(type, Mark.Kind.ROOT).map(Mark::namespace))
                .orElse(null);
    }
}
