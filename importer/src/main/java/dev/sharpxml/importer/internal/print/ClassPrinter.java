package dev.sharpxml.importer.internal.print;

import dev.sharpxml.importer.internal.source.Annotation;
import dev.sharpxml.importer.internal.source.Code;
import dev.sharpxml.importer.internal.source.EnumConstant;
import dev.sharpxml.importer.internal.source.JavaClass;
import dev.sharpxml.importer.internal.source.JavaClass.Kind;
import dev.sharpxml.importer.internal.source.JavaType;
import dev.sharpxml.importer.internal.source.Method;
import dev.sharpxml.importer.internal.source.Property;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prints the declaration of a class, with its members and the classes nested in it. */
final class ClassPrinter {
    private final SourceText out = new SourceText();
    private final Hierarchy hierarchy;
    private final FileScope scope;
    private final CodePrinter code;
    private final Javadocs javadocs;

    private ClassPrinter(String packageName, Hierarchy hierarchy, FileScope scope) {
        this.hierarchy = hierarchy;
        this.scope = scope;
        this.code = new CodePrinter(out, scope);
        this.javadocs = new Javadocs(out, packageName);
    }

    static String print(JavaClass topLevel, Hierarchy hierarchy, FileScope scope) {
        ClassPrinter printer = new ClassPrinter(topLevel.name().packageName(), hierarchy, scope);
        printer.declare(topLevel, null);
        return printer.out.toString();
    }

    private void declare(JavaClass type, @Nullable Kind outer) {
        javadocs.print(type.doc());
        code.annotationLines(withSuppressedWarnings(type));
        modifiers(type, outer);
        out.add(keyword(type.kind())).add(type.name().simpleName());
        typeParameters(type.typeParameters());
        if (type.kind() == Kind.RECORD) {
            components(type.properties());
        }
        if (type.superclass() != null) {
            out.add(" extends ");
            code.type(type.superclass());
        }
        code.clause(type.kind() == Kind.INTERFACE ? "extends" : "implements", type.interfaces());
        code.clause("permits", type.permitted());
        out.openBlock();
        scope.enterBody(type);
        body(type);
        scope.leaveBody();
        out.closeBlock();
    }

    /** Leaves out those that the kind of the class, or of the class around it, implies. */
    private void modifiers(JavaClass type, @Nullable Kind outer) {
        out.add(outer == Kind.INTERFACE ? "" : "public ");
        Kind kind = type.kind();
        if (kind == Kind.ENUM || kind == Kind.RECORD) {
            return;
        }
        if (kind == Kind.ABSTRACT_CLASS) {
            out.add("abstract ");
        }
        if (outer != null && outer != Kind.INTERFACE && kind != Kind.INTERFACE) {
            out.add("static ");
        }
        if (kind == Kind.FINAL_CLASS) {
            out.add("final ");
        } else if (!type.permitted().isEmpty()) {
            out.add("sealed ");
        } else if (hierarchy.hasSealedSupertype(type)) {
            out.add("non-sealed ");
        }
    }

    private static String keyword(Kind kind) {
        return switch (kind) {
            case CLASS, ABSTRACT_CLASS, FINAL_CLASS -> "class ";
            case INTERFACE -> "interface ";
            case ENUM -> "enum ";
            case RECORD -> "record ";
        };
    }

    /** A class that extends one of the JDK's collections is Serializable without meaning to be. */
    private List<Annotation> withSuppressedWarnings(JavaClass type) {
        if (type.kind() == Kind.ENUM || !hierarchy.isSerializable(type)) {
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

    private void typeParameters(List<JavaClass.TypeParameter> parameters) {
        for (int i = 0; i < parameters.size(); i++) {
            out.add(i == 0 ? "<" : ", ").add(parameters.get(i).name());
            code.types(" extends ", parameters.get(i).bounds(), " & ");
        }
        out.add(parameters.isEmpty() ? "" : ">");
    }

    private void components(List<Property> components) {
        out.add("(");
        for (int i = 0; i < components.size(); i++) {
            Property component = components.get(i);
            parameter(i, component.annotations(), component.type(), component.field());
        }
        out.add(")");
    }

    private void parameter(int index, List<Annotation> annotations, JavaType type, String name) {
        out.add(index > 0 ? "," : "").mayWrap().add(index > 0 ? " " : "");
        code.inlineAnnotations(annotations);
        code.type(type);
        out.add(" ").add(name);
    }

    private void body(JavaClass type) {
        if (type.kind() == Kind.ENUM) {
            constants(type);
        }
        List<Property> properties = type.kind() == Kind.RECORD ? List.of() : type.properties();
        properties.forEach(this::field);
        for (Method method : type.methods()) {
            if (method.isConstructor()) {
                method(method, type);
            }
        }
        properties.forEach(this::accessors);
        for (Method method : type.methods()) {
            if (!method.isConstructor()) {
                method(method, type);
            }
        }
        for (JavaClass nested : type.nested()) {
            out.separate();
            declare(nested, type.kind());
        }
    }

    private void constants(JavaClass type) {
        boolean membersFollow = !type.properties().isEmpty()
                || !type.methods().isEmpty()
                || !type.nested().isEmpty();
        int left = type.constants().size();
        if (left == 0 && membersFollow) {
            out.add(";").endLine();
        }
        for (EnumConstant constant : type.constants()) {
            out.separate();
            javadocs.print(constant.doc());
            code.annotationLines(constant.annotations());
            left--;
            out.add(constant.name())
                    .add(left > 0 ? "," : membersFollow ? ";" : "")
                    .endLine();
        }
    }

    private void field(Property property) {
        out.separate();
        if (property.access() == Property.Access.PRIVATE) {
            javadocs.print(property.doc());
        }
        code.annotationLines(property.annotations());
        out.add(property.access() == Property.Access.READ_ONLY ? "private final " : "private ");
        code.type(property.type());
        out.add(" ").add(property.field());
        if (!property.initialValue().isEmpty()) {
            out.add(" = ");
            code.code(property.initialValue());
        }
        out.add(";").endLine();
    }

    private void accessors(Property property) {
        String field = property.field();
        if (property.access() != Property.Access.PRIVATE) {
            out.separate();
            javadocs.print(property.doc());
            out.add("public ");
            code.type(property.type());
            out.add(" ").add(property.getter()).add("()").openBlock();
            out.add("return ").add(field).add(";").endLine();
            out.closeBlock();
        }
        if (property.access() == Property.Access.READ_WRITE) {
            out.separate();
            out.add("public void ").add(property.setter()).add("(");
            parameter(0, List.of(), property.type(), field);
            out.add(")").openBlock();
            out.add("this.").add(field).add(" = ").add(field).add(";").endLine();
            out.closeBlock();
        }
    }

    private void method(Method method, JavaClass owner) {
        out.separate();
        javadocs.print(method.doc());
        code.annotationLines(method.annotations());
        out.add("public ");
        if (method.isConstructor()) {
            out.add(owner.name().simpleName());
        } else {
            code.type(method.returnType());
            out.add(" ").add(method.name());
        }
        out.add("(");
        for (int i = 0; i < method.parameters().size(); i++) {
            Method.Parameter parameter = method.parameters().get(i);
            parameter(i, List.of(), parameter.type(), parameter.name());
        }
        out.add(")");
        code.clause("throws", method.exceptions());
        out.openBlock();
        code.code(method.body());
        out.closeBlock();
    }
}
