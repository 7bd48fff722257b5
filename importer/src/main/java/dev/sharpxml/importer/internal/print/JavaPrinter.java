package dev.sharpxml.importer.internal.print;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.sharpxml.importer.internal.source.Annotation;
import dev.sharpxml.importer.internal.source.Code;
import dev.sharpxml.importer.internal.source.EnumConstant;
import dev.sharpxml.importer.internal.source.JavaClass;
import dev.sharpxml.importer.internal.source.JavaType;
import dev.sharpxml.importer.internal.source.Method;
import dev.sharpxml.importer.internal.source.Property;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;

/** Prints one top-level class as the text of its file. */
public final class JavaPrinter {
    private final Hierarchy hierarchy;
    private final FileScope scope;
    private final Javadocs javadocs;

    private JavaPrinter(JavaClass topLevel, Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
        this.scope = new FileScope(topLevel, hierarchy);
        this.javadocs = new Javadocs(topLevel.name().packageName());
    }

    /** The text of each file, by its path below the source folder. */
    public static SortedMap<String, String> print(List<JavaClass> classes) {
        Hierarchy hierarchy = new Hierarchy(classes);
        List<String> texts = classes.parallelStream()
                .map(type -> new JavaPrinter(type, hierarchy).file(type))
                .toList();
        SortedMap<String, String> files = new TreeMap<>();
        for (int i = 0; i < texts.size(); i++) {
            JavaType.Named name = classes.get(i).name();
            if (files.put(name.binaryName().replace('.', '/') + ".java", texts.get(i)) != null) {
                throw new IllegalArgumentException("Two classes are named " + name);
            }
        }
        return files;
    }

    private String file(JavaClass type) {
        String packageName = type.name().packageName();
        if (!SourceVersion.isName(packageName)) {
            throw new IllegalArgumentException("Not a Java package: " + packageName);
        }
        JavaFile file = JavaFile.builder(packageName, type(type))
                .indent("    ")
                .skipJavaLangImports(true)
                .build();
        return javadocs.fillIn(file.toString());
    }

    private TypeSpec type(JavaClass type) {
        TypeSpec.Builder spec = declaration(type)
                .addModifiers(modifiers(type).toArray(Modifier[]::new))
                .addJavadoc(javadocs.mark(type.doc()))
                .addAnnotations(scope.annotations(withSuppressedWarnings(type)));
        for (JavaClass.TypeParameter parameter : type.typeParameters()) {
            TypeName[] bounds = parameter.bounds().stream().map(scope::type).toArray(TypeName[]::new);
            spec.addTypeVariable(TypeVariableName.get(parameter.name(), bounds));
        }
        if (type.superclass() != null) {
            spec.superclass(scope.type(type.superclass()));
        }
        type.interfaces().forEach(parent -> spec.addSuperinterface(scope.type(parent)));
        type.permitted().forEach(subtype -> spec.addPermittedSubclass(scope.type(subtype)));
        type.constants().forEach(constant -> spec.addEnumConstant(constant.name(), constant(constant)));
        if (type.kind() == JavaClass.Kind.RECORD) {
            spec.recordConstructor(components(type));
        } else {
            type.properties().forEach(property -> addProperty(property, spec));
        }
        type.methods().forEach(method -> spec.addMethod(method(method)));
        type.nested().forEach(nested -> spec.addType(type(nested)));
        return spec.build();
    }

    private static TypeSpec.Builder declaration(JavaClass type) {
        String name = type.name().simpleName();
        return switch (type.kind()) {
            case CLASS, ABSTRACT_CLASS, FINAL_CLASS -> TypeSpec.classBuilder(name);
            case INTERFACE -> TypeSpec.interfaceBuilder(name);
            case ENUM -> TypeSpec.enumBuilder(name);
            case RECORD -> TypeSpec.recordBuilder(name);
        };
    }

    private List<Modifier> modifiers(JavaClass type) {
        List<Modifier> modifiers = new ArrayList<>(List.of(Modifier.PUBLIC));
        if (type.name().simpleNames().size() > 1) {
            modifiers.add(Modifier.STATIC);
        }
        if (type.kind() == JavaClass.Kind.ABSTRACT_CLASS) {
            modifiers.add(Modifier.ABSTRACT);
        }
        boolean implicitlyFinal = type.kind() == JavaClass.Kind.ENUM || type.kind() == JavaClass.Kind.RECORD;
        if (type.kind() == JavaClass.Kind.FINAL_CLASS) {
            modifiers.add(Modifier.FINAL);
        } else if (!type.permitted().isEmpty()) {
            modifiers.add(Modifier.SEALED);
        } else if (!implicitlyFinal && hierarchy.hasSealedSupertype(type)) {
            modifiers.add(Modifier.NON_SEALED);
        }
        return modifiers;
    }

    /** A class that extends one of the JDK's collections is Serializable without meaning to be. */
    private List<Annotation> withSuppressedWarnings(JavaClass type) {
        if (type.kind() == JavaClass.Kind.ENUM || !hierarchy.isSerializable(type)) {
            return type.annotations();
        }
        Annotation suppress = Annotation.of(SuppressWarnings.class);
        List<Annotation> annotations = new ArrayList<>();
        Set<Code> warnings = new LinkedHashSet<>();
        for (Annotation annotation : type.annotations()) {
            if (annotation.type().equals(suppress.type())) {
                annotation.elements().forEach(element -> warnings.addAll(element.values()));
            } else {
                annotations.add(annotation);
            }
        }
        warnings.add(Code.of("$S", "serial"));
        annotations.add(suppress.with("value", List.copyOf(warnings)));
        return annotations;
    }

    private TypeSpec constant(EnumConstant constant) {
        return TypeSpec.anonymousClassBuilder("")
                .addJavadoc(javadocs.mark(constant.doc()))
                .addAnnotations(scope.annotations(constant.annotations()))
                .build();
    }

    private MethodSpec components(JavaClass type) {
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
        for (Property property : type.properties()) {
            constructor.addParameter(ParameterSpec.builder(scope.type(property.type()), property.field())
                    .addAnnotations(scope.annotations(property.annotations()))
                    .build());
        }
        return constructor.build();
    }

    private void addProperty(Property property, TypeSpec.Builder spec) {
        TypeName type = scope.type(property.type());
        FieldSpec.Builder field = FieldSpec.builder(type, property.field(), Modifier.PRIVATE)
                .addAnnotations(scope.annotations(property.annotations()));
        if (!property.initialValue().isEmpty()) {
            field.initializer(scope.code(property.initialValue()));
        }
        if (property.access() == Property.Access.READ_ONLY) {
            field.addModifiers(Modifier.FINAL);
        }
        if (property.access() == Property.Access.PRIVATE) {
            field.addJavadoc(javadocs.mark(property.doc()));
        } else {
            Code body = Code.of("return $N;\n", property.field());
            spec.addMethod(
                    method(Method.of(property.getter(), property.type(), body).with(property.doc())));
        }
        if (property.access() == Property.Access.READ_WRITE) {
            Code body = Code.of("this.$N = $N;\n", property.field(), property.field());
            spec.addMethod(method(
                    Method.of(property.setter(), JavaType.VOID, body).taking(property.field(), property.type())));
        }
        spec.addField(field.build());
    }

    private MethodSpec method(Method method) {
        MethodSpec.Builder spec = method.isConstructor()
                ? MethodSpec.constructorBuilder()
                : MethodSpec.methodBuilder(method.name()).returns(scope.type(method.returnType()));
        method.parameters().forEach(parameter -> spec.addParameter(scope.type(parameter.type()), parameter.name()));
        method.exceptions().forEach(exception -> spec.addException(scope.type(exception)));
        return spec.addModifiers(Modifier.PUBLIC)
                .addJavadoc(javadocs.mark(method.doc()))
                .addAnnotations(scope.annotations(method.annotations()))
                .addCode(scope.code(method.body()))
                .build();
    }
}
