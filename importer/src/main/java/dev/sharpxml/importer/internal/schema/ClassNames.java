package dev.sharpxml.importer.internal.schema;

import dev.sharpxml.importer.internal.result.Packages;
import dev.sharpxml.importer.internal.schema.load.Schemas;
import dev.sharpxml.importer.internal.source.JavaClass;
import dev.sharpxml.importer.internal.source.JavaNames;
import dev.sharpxml.importer.internal.source.JavaType;
import dev.sharpxml.importer.internal.source.NameScope;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.apache.xerces.xs.XSComplexTypeDefinition;
import org.apache.xerces.xs.XSConstants;
import org.apache.xerces.xs.XSElementDeclaration;
import org.apache.xerces.xs.XSModelGroupDefinition;
import org.apache.xerces.xs.XSObject;
import org.apache.xerces.xs.XSSimpleTypeDefinition;
import org.apache.xerces.xs.XSTypeDefinition;

/** Names the classes, and keeps those that have been declared. The manual states the rule. */
final class ClassNames {
    /** A class of one of these names would hide Java's own from all the code in its package. */
    private static final List<String> RESERVED = List.of(
            "Boolean",
            "Byte",
            "Character",
            "Class",
            "Double",
            "Enum",
            "Exception",
            "Float",
            "Integer",
            "List",
            "Long",
            "Map",
            "Math",
            "Object",
            "Override",
            "Short",
            "String",
            "System");

    /** A class file is named after all the classes around it, and a file's name may have 255 bytes. */
    private static final int MAX_NESTED_BYTES = 200;

    private static final Pattern NOT_A_NAME = Pattern.compile("(?i)v?[0-9].*|xsd|schemas?|ns|www|com|org|net");

    private final Packages packages;
    private final List<String> namespaces;
    private final boolean hasQualifiedElements;
    private final Map<String, NameScope> topLevelScopes = new HashMap<>();
    private final Map<JavaType.Named, NameScope> nestedScopes = new HashMap<>();
    private final Map<XSTypeDefinition, JavaType.Named> reserved = new HashMap<>();
    private final Map<String, String> namespaceOfName = new HashMap<>();
    private final List<JavaClass.Builder> topLevel = new ArrayList<>();

    ClassNames(Schemas schemas, Packages packages) {
        this.packages = packages;
        this.namespaces = schemas.namespaces();
        this.hasQualifiedElements = Stream.of(
                        globals(schemas, XSConstants.ELEMENT_DECLARATION, XSElementDeclaration.class),
                        globals(schemas, XSConstants.TYPE_DEFINITION, XSComplexTypeDefinition.class),
                        globals(schemas, XSConstants.MODEL_GROUP_DEFINITION, XSModelGroupDefinition.class))
                .flatMap(List::stream)
                .anyMatch(component -> !Components.namespace(component).isEmpty());
        for (XSTypeDefinition type : globals(schemas, XSConstants.TYPE_DEFINITION, XSTypeDefinition.class)) {
            if (!(type instanceof XSSimpleTypeDefinition simple) || SimpleTypes.isEnum(simple)) {
                reserved.put(type, claim(Components.name(type), "Type"));
            }
        }
        for (XSElementDeclaration element :
                globals(schemas, XSConstants.ELEMENT_DECLARATION, XSElementDeclaration.class)) {
            XSElementDeclaration head = element.getSubstitutionGroupAffiliation();
            if (element.getTypeDefinition() instanceof XSComplexTypeDefinition type
                    && type.getAnonymous()
                    && (head == null || !head.getTypeDefinition().equals(type))) {
                reserved.put(type, claim(Components.name(element), "Element"));
            }
        }
    }

    /** Whether any element can be in a namespace. Attributes, such as XLink's, do not count. */
    boolean hasQualifiedElements() {
        return hasQualifiedElements;
    }

    List<JavaClass> classes() {
        return topLevel.stream().map(JavaClass.Builder::build).toList();
    }

    /** Starts the class of a type. Each type is declared once. */
    JavaClass.Builder declare(XSTypeDefinition type, Place place, JavaClass.Kind kind) {
        JavaType.Named name = reserved.get(type);
        if (name != null) {
            return addTopLevel(name, kind);
        }
        JavaClass.Builder owner = place.owner();
        return owner == null
                ? addTopLevel(claim(place.name(), "Type"), kind)
                : nest(owner, place.name().getLocalPart(), kind);
    }

    /** Starts a class that stands for a global element. */
    JavaClass.Builder declareRoot(QName element, JavaClass.Kind kind) {
        return addTopLevel(claim(element, "Element"), kind);
    }

    /** Starts an interface for a choice. It is not nested, since a class cannot implement one that it encloses. */
    JavaClass.Builder declareChoice(String packageName, String name) {
        NameScope scope = scopeOf(packageName);
        String wanted = javaName(name);
        return addTopLevel(
                JavaType.named(packageName, scope.claim(scope.isFree(wanted) ? wanted : wanted + "Choice")),
                JavaClass.Kind.INTERFACE);
    }

    JavaClass.Builder nest(JavaClass.Builder owner, String xmlName, JavaClass.Kind kind) {
        String wanted = javaName(xmlName);
        JavaType.Named outer = owner.name();
        String file = String.join("$", outer.nested(wanted).simpleNames());
        if (file.getBytes(StandardCharsets.UTF_8).length > MAX_NESTED_BYTES && kind != JavaClass.Kind.RECORD) {
            return addTopLevel(
                    JavaType.named(
                            outer.packageName(), scopeOf(outer.packageName()).claim(wanted)),
                    kind);
        }
        NameScope scope = nestedScopes.computeIfAbsent(outer, first -> newScope(outer.simpleNames()));
        String suffix = scope.isFree(wanted) ? "" : kind == JavaClass.Kind.RECORD ? "Element" : "Type";
        JavaClass.Builder nested = JavaClass.builder(outer.nested(scope.claim(wanted + suffix)), kind);
        owner.nest(nested);
        return nested;
    }

    static String javaName(String xmlName) {
        return JavaNames.type(XmlAnnotations.unescaped(xmlName));
    }

    private JavaClass.Builder addTopLevel(JavaType.Named name, JavaClass.Kind kind) {
        JavaClass.Builder type = JavaClass.builder(name, kind);
        topLevel.add(type);
        return type;
    }

    private JavaType.Named claim(QName name, String suffix) {
        String namespace = name.getNamespaceURI();
        String packageName = packages.byNamespace().getOrDefault(namespace, packages.base());
        NameScope scope = scopeOf(packageName);
        String wanted = javaName(name.getLocalPart());
        String firstNamespace = namespaceOfName.putIfAbsent(packageName + "." + wanted, namespace);
        if (!scope.isFree(wanted)) {
            boolean otherNamespace = firstNamespace != null && !firstNamespace.equals(namespace);
            wanted = otherNamespace ? JavaNames.type(lastWord(namespace) + " " + wanted) : wanted;
        }
        return JavaType.named(packageName, scope.claim(scope.isFree(wanted) ? wanted : wanted + suffix));
    }

    /** {@code urn:oasis:ubl:CommonBasicComponents-2} gives {@code CommonBasicComponents}. */
    private static String lastWord(String namespace) {
        return Pattern.compile("[^\\p{L}\\p{N}]+")
                .splitAsStream(namespace)
                .filter(word -> !word.isEmpty() && !NOT_A_NAME.matcher(word).matches())
                .reduce("", (earlier, later) -> later);
    }

    private NameScope scopeOf(String packageName) {
        return topLevelScopes.computeIfAbsent(packageName, first -> newScope(List.of()));
    }

    private static NameScope newScope(List<String> enclosing) {
        NameScope scope = new NameScope();
        RESERVED.forEach(scope::reserve);
        enclosing.forEach(scope::reserve);
        return scope;
    }

    /** The first file's namespace has the first pick. */
    private <T extends XSObject> List<T> globals(Schemas schemas, short kind, Class<T> type) {
        return Components.globals(schemas.model(), kind, type).stream()
                .sorted(Comparator.comparing(component -> namespaces.indexOf(Components.namespace(component))))
                .toList();
    }
}
