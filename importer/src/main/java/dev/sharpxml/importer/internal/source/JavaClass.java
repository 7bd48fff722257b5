package dev.sharpxml.importer.internal.source;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A public class, interface, enum or record. One that permits subtypes is sealed; the printer makes those subtypes final
 * or non-sealed.
 */
public record JavaClass(
        JavaType.Named name,
        Kind kind,
        Doc doc,
        List<Annotation> annotations,
        List<TypeParameter> typeParameters,
        JavaType.@Nullable Named superclass,
        List<JavaType.Named> interfaces,
        List<JavaType.Named> permitted,
        List<EnumConstant> constants,
        List<Property> properties,
        List<Method> methods,
        List<JavaClass> nested) {

    public enum Kind {
        CLASS,
        ABSTRACT_CLASS,
        FINAL_CLASS,
        INTERFACE,
        ENUM,
        RECORD
    }

    public record TypeParameter(String name, List<JavaType> bounds) {}

    /** A nested class's name is {@code outer.nested("Inner")}. */
    public static Builder builder(JavaType.Named name, Kind kind) {
        return new Builder(name.raw(), kind);
    }

    /** This class and all that are nested in it, at any depth. */
    public Stream<JavaClass> withNested() {
        return Stream.concat(Stream.of(this), nested.stream().flatMap(JavaClass::withNested));
    }

    /** What it extends and implements, without type arguments. */
    public List<JavaType.Named> supertypes() {
        return Stream.concat(Stream.ofNullable(superclass), interfaces.stream())
                .map(JavaType.Named::raw)
                .toList();
    }

    public static final class Builder {
        private final JavaType.Named name;
        private final Kind kind;
        private Doc doc = Doc.NONE;
        private JavaType.@Nullable Named superclass;
        private final List<Annotation> annotations = new ArrayList<>();
        private final List<TypeParameter> typeParameters = new ArrayList<>();
        private final Set<JavaType.Named> interfaces = new LinkedHashSet<>();
        private final Set<JavaType.Named> permitted = new LinkedHashSet<>();
        private final List<EnumConstant> constants = new ArrayList<>();
        private final List<Property> properties = new ArrayList<>();
        private final List<Method> methods = new ArrayList<>();
        private final List<Builder> nested = new ArrayList<>();

        private Builder(JavaType.Named name, Kind kind) {
            this.name = name;
            this.kind = kind;
        }

        public JavaType.Named name() {
            return name;
        }

        /** Adds paragraphs to the Javadoc. */
        public Builder add(Doc more) {
            doc = doc.then(more);
            return this;
        }

        public Builder add(Annotation annotation) {
            annotations.add(annotation);
            return this;
        }

        public Builder add(EnumConstant constant) {
            constants.add(constant);
            return this;
        }

        public Builder add(Property property) {
            properties.add(property);
            return this;
        }

        public Builder add(Method method) {
            methods.add(method);
            return this;
        }

        /** The nested class is built with this one, so it can still be added to. */
        public Builder nest(Builder inner) {
            nested.add(inner);
            return this;
        }

        public Builder typeParameter(String variable, List<JavaType> bounds) {
            typeParameters.add(new TypeParameter(JavaNames.requireIdentifier(variable), bounds));
            return this;
        }

        public Builder extending(JavaType.Named type) {
            superclass = type;
            return this;
        }

        /** For an interface, one that it extends. */
        public Builder implementing(JavaType.Named type) {
            interfaces.add(type);
            return this;
        }

        public Builder permitting(JavaType.Named type) {
            permitted.add(type.raw());
            return this;
        }

        public JavaClass build() {
            return new JavaClass(
                    name,
                    kind,
                    doc,
                    List.copyOf(annotations),
                    List.copyOf(typeParameters),
                    superclass,
                    List.copyOf(interfaces),
                    List.copyOf(permitted),
                    List.copyOf(constants),
                    List.copyOf(properties),
                    List.copyOf(methods),
                    nested.stream().map(Builder::build).toList());
        }
    }
}
