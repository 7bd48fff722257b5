package dev.sharpxml.importer.internal.print;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.sharpxml.importer.internal.source.Annotation;
import dev.sharpxml.importer.internal.source.Code;
import dev.sharpxml.importer.internal.source.JavaClass;
import dev.sharpxml.importer.internal.source.JavaType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Spells types, annotations and code for one file. JavaPoet chooses the imports, but it sees neither inherited types
 * nor the package's other classes, so a name that one of those hides is qualified here.
 */
final class FileScope {
    /** A constant may have 65,535 bytes, and a character takes at most three. */
    private static final int MAX_LITERAL = 20_000;

    private final Hierarchy hierarchy;
    private final String packageName;
    private final Map<String, Set<JavaType.Named>> inheritedTypes = new HashMap<>();
    private final Set<String> otherNames = new HashSet<>();
    private final IdentityHashMap<JavaType, TypeName> spelt = new IdentityHashMap<>();

    FileScope(JavaClass topLevel, Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
        this.packageName = topLevel.name().packageName();
        topLevel.withNested().forEach(type -> {
            for (JavaType.Named inherited : hierarchy.inheritedTypes(type)) {
                inheritedTypes
                        .computeIfAbsent(inherited.simpleName(), name -> new HashSet<>())
                        .add(inherited);
            }
            type.typeParameters().forEach(parameter -> otherNames.add(parameter.name()));
            type.properties().forEach(property -> otherNames.add(property.field()));
        });
    }

    TypeName type(JavaType type) {
        TypeName known = spelt.get(type);
        if (known == null) {
            known = spell(type);
            spelt.put(type, known);
        }
        return known;
    }

    private TypeName spell(JavaType type) {
        List<AnnotationSpec> annotations = annotations(type.annotations());
        if (type instanceof JavaType.Named named) {
            ClassName raw = className(named).annotated(annotations);
            return named.arguments().isEmpty()
                    ? raw
                    : ParameterizedTypeName.get(
                            raw, named.arguments().stream().map(this::type).toArray(TypeName[]::new));
        }
        TypeName plain;
        if (type instanceof JavaType.Array array) {
            plain = ArrayTypeName.of(type(array.component()));
        } else if (type instanceof JavaType.Variable variable) {
            plain = TypeVariableName.get(variable.name());
        } else if (type instanceof JavaType.Wildcard wildcard) {
            plain = WildcardTypeName.subtypeOf(type(wildcard.bound()));
        } else {
            plain = TypeName.get(((JavaType.Primitive) type).type());
        }
        return annotations.isEmpty() ? plain : plain.annotated(annotations);
    }

    List<AnnotationSpec> annotations(List<Annotation> annotations) {
        return annotations.stream().map(this::annotation).toList();
    }

    CodeBlock code(Code code) {
        CodeBlock.Builder block = CodeBlock.builder();
        for (Code.Part part : code.parts()) {
            if (part instanceof Code.Syntax syntax) {
                block.add("$L", syntax.text());
            } else if (part instanceof Code.TypeUse use) {
                block.add("$T", type(use.type()));
            } else if (part instanceof Code.StringLiteral literal) {
                block.add(string(literal.value()));
            } else {
                block.add("// $L\n", Escapes.lineComment(((Code.Comment) part).text()));
            }
        }
        return block.build();
    }

    /** On one line, where JavaPoet would give each element its own. */
    private AnnotationSpec annotation(Annotation annotation) {
        AnnotationSpec.Builder spec = AnnotationSpec.builder(className(annotation.type()));
        List<CodeBlock> elements = new ArrayList<>();
        for (Annotation.Element element : annotation.elements()) {
            List<CodeBlock> values = element.values().stream().map(this::code).toList();
            CodeBlock value = values.size() == 1 ? values.get(0) : CodeBlock.of("{$L}", CodeBlock.join(values, ",$W"));
            boolean alone = annotation.elements().size() == 1 && element.name().equals("value");
            elements.add(alone ? value : CodeBlock.of("$L = $L", element.name(), value));
        }
        return elements.isEmpty()
                ? spec.build()
                : spec.addMember("value", CodeBlock.join(elements, ", ")).build();
    }

    private CodeBlock string(String value) {
        if (value.length() <= MAX_LITERAL) {
            return CodeBlock.of("$L", Escapes.stringLiteral(value));
        }
        CodeBlock.Builder joined = CodeBlock.builder().add("$T.join(\"\"", type(JavaType.STRING));
        for (int start = 0; start < value.length(); start += MAX_LITERAL) {
            String piece = value.substring(start, Math.min(value.length(), start + MAX_LITERAL));
            joined.add(",\n$L", Escapes.stringLiteral(piece));
        }
        return joined.add(")").build();
    }

    private ClassName className(JavaType.Named type) {
        List<String> names = type.simpleNames();
        if (!isHidden(type)) {
            return ClassName.get(
                    type.packageName(), names.get(0), names.stream().skip(1).toArray(String[]::new));
        }
        // JavaPoet neither imports nor shortens a class of the unnamed package.
        String[] segments = (type.packageName() + "." + String.join(".", names)).split("\\.", -1);
        return ClassName.get("", segments[0], Arrays.copyOfRange(segments, 1, segments.length));
    }

    private boolean isHidden(JavaType.Named type) {
        List<String> names = type.simpleNames();
        for (int i = 0; i < names.size(); i++) {
            if (otherNames.contains(names.get(i))) {
                return true;
            }
            for (JavaType.Named inherited : inheritedTypes.getOrDefault(names.get(i), Set.of())) {
                if (!inherited.packageName().equals(type.packageName())
                        || !inherited.simpleNames().equals(names.subList(0, i + 1))) {
                    return true;
                }
            }
        }
        return type.packageName().equals("java.lang") && hierarchy.has(JavaType.named(packageName, names.get(0)));
    }
}
