package dev.sharpxml.importer.internal.schema;

import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.annotation.XmlTransparent;
import dev.sharpxml.importer.internal.result.ImportException;
import dev.sharpxml.importer.internal.result.ImportResult;
import dev.sharpxml.importer.internal.schema.load.Documentation;
import dev.sharpxml.importer.internal.source.Annotation;
import dev.sharpxml.importer.internal.source.Doc;
import dev.sharpxml.importer.internal.source.JavaClass;
import dev.sharpxml.importer.internal.source.JavaType;
import dev.sharpxml.importer.internal.source.Property;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.xerces.xs.XSComplexTypeDefinition;
import org.apache.xerces.xs.XSConstants;
import org.apache.xerces.xs.XSElementDeclaration;
import org.apache.xerces.xs.XSModel;
import org.apache.xerces.xs.XSSimpleTypeDefinition;
import org.apache.xerces.xs.XSTypeDefinition;
import org.w3c.dom.Element;

/** Gives each global element a class that is its root. */
record Roots(ClassNames names, ElementTypes types, SimpleTypes simpleTypes, Documentation documentation) {

    /** The elements that {@code wanted} names, or all that can start a document. */
    static List<XSElementDeclaration> select(XSModel model, List<String> wanted) {
        List<XSElementDeclaration> all =
                Components.globals(model, XSConstants.ELEMENT_DECLARATION, XSElementDeclaration.class).stream()
                        .filter(element -> !element.getAbstract())
                        .toList();
        for (String name : wanted) {
            if (all.stream().noneMatch(element -> isNamed(element, name))) {
                throw unknown(name, all);
            }
        }
        return all.stream()
                .filter(element -> wanted.isEmpty() || wanted.stream().anyMatch(name -> isNamed(element, name)))
                .toList();
    }

    List<ImportResult.Root> declare(List<XSElementDeclaration> elements) {
        Map<XSTypeDefinition, Long> uses = elements.stream()
                .collect(Collectors.groupingBy(XSElementDeclaration::getTypeDefinition, Collectors.counting()));
        Set<XSTypeDefinition> annotated = new HashSet<>();
        List<ImportResult.Root> roots = new ArrayList<>();
        for (XSElementDeclaration element : elements) {
            Child child = Child.of(element);
            JavaClass.Builder root = null;
            if (child.type() instanceof XSComplexTypeDefinition type) {
                // A class can be only one element's root: its only one's, or that of the element that it is named
                // after.
                JavaClass.Builder own = types.classOf(type, new Place(null, child.name()));
                boolean namesake = own.name()
                        .simpleName()
                        .matches(Pattern.quote(ClassNames.javaName(element.getName())) + "(Type|Element)?");
                root = (uses.getOrDefault(type, 0L) == 1 || namesake) && annotated.add(type) ? own : null;
            }
            root = root != null ? root : record(child);
            root.add(Doc.of(documentation.of(element.getAnnotations())));
            root.add(XmlAnnotations.named(XmlRoot.class, child.name(), "", ""));
            roots.add(new ImportResult.Root(child.name().toString(), root.name()));
        }
        return roots;
    }

    private JavaClass.Builder record(Child child) {
        JavaClass.Builder root = names.declareRoot(child.name(), JavaClass.Kind.RECORD);
        if (child.type() instanceof XSSimpleTypeDefinition simple) {
            return SimpleRoots.fill(
                    root, simpleTypes.of(simple, new Place(null, child.name())), SimpleTypes.holdsNames(simple));
        }
        JavaType held = child.isDom()
                ? JavaType.of(Element.class)
                : types.of(child, root).type();
        return root.add(Annotation.of(XmlTransparent.class)).add(Property.of("value", held));
    }

    private static boolean isNamed(XSElementDeclaration element, String name) {
        return name.equals(element.getName())
                || name.equals("{" + Components.namespace(element) + "}" + element.getName());
    }

    private static ImportException unknown(String name, List<XSElementDeclaration> all) {
        String local = name.substring(name.indexOf('}') + 1).toLowerCase(Locale.ROOT);
        String some = all.stream()
                .sorted(Comparator.comparing(
                        element -> !element.getName().toLowerCase(Locale.ROOT).contains(local)))
                .limit(10)
                .map(element -> Components.name(element).toString())
                .collect(Collectors.joining(", "));
        return new ImportException("The schemas have no global element " + name + " that can be a root. "
                + (all.isEmpty()
                        ? "They have none at all, so leave out --type."
                        : "Give --type one such as: " + some + "."));
    }
}
