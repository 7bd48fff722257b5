package dev.sharpxml.internal.schema;

import dev.sharpxml.XmlMappingException;
import dev.sharpxml.internal.model.AnyMapping;
import dev.sharpxml.internal.model.DomMapping;
import dev.sharpxml.internal.model.ObjectMapping;
import dev.sharpxml.internal.model.RootMapping;
import dev.sharpxml.internal.model.SelfMapping;
import dev.sharpxml.internal.model.SimpleMapping;
import dev.sharpxml.internal.model.TypeMapping;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.support.Uris;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks models from their roots, and declares each type and each global name in the schema of its namespace. */
public final class SchemaExporter {

    private final Map<String, SchemaDocument> documents = new LinkedHashMap<>();
    private final Set<String> problems = new LinkedHashSet<>();
    private final Set<TypeMapping> visited = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Runnable> pending = new ArrayDeque<>();

    /** The anonymous types being described. One that is met again holds itself, and so needs a name after all. */
    private final Set<TypeMapping> inline = Collections.newSetFromMap(new IdentityHashMap<>());

    private final List<XmlName> dotNetTypes;
    private final Models models;
    private final SchemaNames names;
    private final Inheritance inheritance;
    private final Declarations declarations;
    private final ComplexTypes complexTypes;

    private SchemaExporter(List<RootMapping> roots, boolean newerTimeTypes) {
        dotNetTypes = SimpleTypes.dotnetTypes(newerTimeTypes);
        models = new Models(roots);
        names = new SchemaNames(models);
        inheritance = new Inheritance(models);
        NullText nullText = new NullText(this, models, inheritance);
        declarations = new Declarations(this, nullText);
        complexTypes = new ComplexTypes(this, declarations, inheritance, nullText);
    }

    /** The text of each schema by its file name. With {@code newerTimeTypes}, an {@code Object} can hold those too. */
    public static Map<String, String> export(List<RootMapping> roots, boolean newerTimeTypes, String subject) {
        if (roots.stream()
                .anyMatch(root -> root.anyName() || root.element().type().isOwnElement())) {
            throw new XmlMappingException(
                    subject,
                    List.of(
                            "What is written by convention, or as an element of any name, has no fixed shape to describe."));
        }
        SchemaExporter exporter = new SchemaExporter(roots, newerTimeTypes);
        exporter.declareAll(roots);
        if (!exporter.problems.isEmpty()) {
            throw new XmlMappingException(subject, List.copyOf(exporter.problems));
        }
        exporter.addImports(roots);
        Map<String, String> files = new LinkedHashMap<>();
        exporter.documents
                .values()
                .forEach(document -> files.put(document.fileName, document.print(exporter.documents)));
        return files;
    }

    private void declareAll(List<RootMapping> roots) {
        roots.forEach(root -> declarations.root(root.element()));
        while (!pending.isEmpty()) {
            pending.remove().run();
        }
        new Nils(this).allow(roots);
        SimpleTypes.unnestLists(this);
        new Aliases(this).declare(models);
    }

    /** The first schema leads a validator to all, and any root's to every type that an {@code xsi:type} can name. */
    private void addImports(List<RootMapping> roots) {
        documents.values().iterator().next().importsAll = true;
        for (RootMapping root : roots) {
            if (new Models(List.of(root))
                    .elements.stream().map(element -> element.type().written()).anyMatch(this::takesXsiType)) {
                document(root.element().name().namespace()).importsAll = true;
            }
        }
    }

    private boolean takesXsiType(TypeMapping type) {
        return type instanceof AnyMapping
                || (type instanceof ObjectMapping object
                        && !inheritance.subtypes(object).isEmpty());
    }

    SchemaDocument document(String namespace) {
        return documents.computeIfAbsent(namespace, uri -> new SchemaDocument(uri, documents.size()));
    }

    Stream<Xs> globals() {
        return documents.values().stream().flatMap(document -> document.globals.values().stream());
    }

    /** The global declaration that an attribute's value refers to, unless it is absent or one of XSD's own. */
    @Nullable
    Xs find(String kind, @Nullable Object reference) {
        if (!(reference instanceof XmlName name)) {
            return null;
        }
        SchemaDocument document = documents.get(name.namespace());
        return document == null ? null : document.globals.get(SchemaDocument.key(kind, name));
    }

    /** Gives an element or attribute {@code declaration}, which stands in the schema of {@code home}, its type. */
    Xs typed(Xs declaration, TypeMapping mapping, String home) {
        TypeMapping type = mapping.written();
        if (type instanceof AnyMapping any) {
            if (visited.add(any)) {
                dotNetTypes.forEach(name -> declare(name, SimpleTypes.dotnet(name)));
                any.known().forEach(this::named);
            }
            return declaration;
        }
        if (inheritance.needsUntypedElement(type)) {
            named(type);
            return declaration;
        }
        boolean unnamed = type.anonymous()
                || type instanceof DomMapping
                || (type instanceof SelfMapping self && self.form() != SelfMapping.Form.NAMED_CONTENT);
        if (unnamed && !takesXsiType(type) && inline.add(type)) {
            declaration.add(definition(type, home));
            inline.remove(type);
            return declaration;
        }
        return declaration.with("type", named(type));
    }

    /** The name of a type, which is declared if it has not been. */
    XmlName named(TypeMapping mapping) {
        TypeMapping type = mapping.written();
        XmlName name = names.of(type);
        if (type instanceof SimpleMapping simple && !SimpleTypes.isEnum(simple)) {
            name = SimpleTypes.builtIn(name);
            if (name.namespace().equals(Uris.DOTNET_TYPES)) {
                declare(name, SimpleTypes.dotnet(name));
            }
            return name;
        }
        if (!name.namespace().equals(Uris.XSD) && visited.add(type)) {
            XmlName declared = name;
            document(name.namespace());
            pending.add(() -> declare(declared, definition(type, declared.namespace())));
        }
        return name;
    }

    private Xs definition(TypeMapping type, String home) {
        return type instanceof SimpleMapping simple ? SimpleTypes.enumeration(simple) : complexTypes.of(type, home);
    }

    void declare(XmlName name, Xs definition) {
        global("type", name, definition.withFirst("name", name.local()));
    }

    /** Adds a global declaration. Two of one name must agree, though one may allow what the other does not. */
    void global(String kind, XmlName name, Xs declaration) {
        Map<String, Xs> globals = document(name.namespace()).globals;
        String key = SchemaDocument.key(kind, name);
        Xs earlier = globals.putIfAbsent(key, declaration);
        if (earlier == null || mergeNillable(earlier, declaration)) {
            return;
        }
        if (kind.equals("attribute")) {
            // Such as xml:lang, which is a Locale in one class and a String in another.
            earlier.without("type").children().clear();
        } else if (SimpleTypes.isFlags(earlier) == SimpleTypes.isFlags(declaration)) {
            problems.add(
                    "The " + kind + " \"" + name + "\" has two different definitions, and a schema can hold only one."
                            + " Give one of them another name or namespace, or export their serializers apart.");
        } else if (SimpleTypes.isFlags(declaration)) {
            // An enum that is also used as flags is described as flags, of which one constant is a case.
            globals.put(key, declaration);
        }
    }

    /** If the two differ at most in what is nillable, makes the first allow both and returns true. */
    private static boolean mergeNillable(Xs kept, Xs other) {
        List<Xs> keptNodes = kept.all().toList();
        List<Xs> otherNodes = other.all().toList();
        if (!keptNodes.stream()
                .map(SchemaExporter::outline)
                .toList()
                .equals(otherNodes.stream().map(SchemaExporter::outline).toList())) {
            return false;
        }
        for (int i = 0; i < keptNodes.size(); i++) {
            keptNodes.get(i).with("nillable", otherNodes.get(i).attributes().get("nillable"));
        }
        return true;
    }

    private static List<Object> outline(Xs node) {
        Map<String, Object> attributes = new HashMap<>(node.attributes());
        attributes.remove("nillable");
        return List.of(node.name(), attributes, node.children().size());
    }
}
