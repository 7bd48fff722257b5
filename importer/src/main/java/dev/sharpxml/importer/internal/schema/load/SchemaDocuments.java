package dev.sharpxml.importer.internal.schema.load;

import dev.sharpxml.importer.internal.result.ImportException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/** All the documents of an import: those given, and those that they lead to. */
final class SchemaDocuments {
    private final FileFinder finder;
    private final IdentityHashMap<XmlElementNode, SchemaDocument> byRoot = new IdentityHashMap<>();
    private final List<SchemaDocument> all = new ArrayList<>();

    /** Those that were given or imported, in the order met. */
    private final Set<SchemaDocument> entered = new LinkedHashSet<>();

    private final Set<Path> enteredFiles = new HashSet<>();

    /** The imports whose location led nowhere. They are settled last, when all else is known. */
    private final Deque<Import> unsettled = new ArrayDeque<>();

    private record Import(SchemaDocument from, XmlElementNode element) {
        String namespace() {
            return element.attribute("namespace");
        }
    }

    SchemaDocuments(FileFinder finder) {
        this.finder = finder;
        finder.given().forEach(this::enter);
        int followed = 0;
        while (followed < all.size() || !unsettled.isEmpty()) {
            if (followed < all.size()) {
                follow(all.get(followed++));
            } else {
                settle(unsettled.remove());
            }
        }
        GroupSizes.check(all);
        Copies.mark(all);
        if (all.isEmpty()) {
            throw new ImportException(
                    finder.given().get(0).path() + " has no schema among its types. Give the XSD files too.");
        }
    }

    List<SchemaDocument> all() {
        return all;
    }

    /**
     * The documents that make up each namespace, the first file's first. One that another includes is left to that
     * one, which may redefine it or give it a namespace.
     */
    Map<String, List<SchemaDocument>> byNamespace() {
        Map<SchemaDocument, Set<SchemaDocument>> included = new HashMap<>();
        entered.forEach(document -> included.put(document, document.allIncluded()));
        Set<SchemaDocument> outermost = new LinkedHashSet<>(entered);
        List<SchemaDocument> lastFirst = new ArrayList<>(entered);
        Collections.reverse(lastFirst);
        for (SchemaDocument document : lastFirst) {
            boolean covered = outermost.stream()
                    .anyMatch(other -> !other.equals(document)
                            && included.getOrDefault(other, Set.of()).contains(document)
                            && (other.namespace().equals(document.namespace()) || !isImported(document.namespace())));
            if (covered) {
                outermost.remove(document);
            }
        }
        Map<String, List<SchemaDocument>> byNamespace = new LinkedHashMap<>();
        outermost.forEach(document -> byNamespace
                .computeIfAbsent(document.namespace(), namespace -> new ArrayList<>())
                .add(document));
        // Each vendor ships a copy of xml.xsd, and they all declare the same.
        byNamespace.computeIfPresent(XMLConstants.XML_NS_URI, (namespace, copies) -> copies.subList(0, 1));
        return byNamespace;
    }

    private boolean isImported(String namespace) {
        return all.stream()
                .flatMap(document -> document.root.children().stream())
                .anyMatch(child ->
                        child.isXsd("import") && child.attribute("namespace").equals(namespace));
    }

    private void enter(InputFile file) {
        if (enteredFiles.add(file.path())) {
            file.schemas().forEach(root -> entered.add(document(file, root)));
            file.wsdlImports().forEach(element -> importWsdl(file, element));
        }
    }

    private SchemaDocument document(InputFile file, XmlElementNode root) {
        return byRoot.computeIfAbsent(root, added -> {
            SchemaDocument document = new SchemaDocument(all.size(), file, root);
            all.add(document);
            return document;
        });
    }

    private void importWsdl(InputFile from, XmlElementNode element) {
        String namespace = element.attribute("namespace");
        String location = element.attribute("location");
        Predicate<InputFile> fits =
                file -> file.namespace().equals(namespace) && !file.path().equals(from.path());
        enter(finder.byLocation(from, location, fits)
                .or(() -> finder.given().stream().filter(fits).findFirst())
                .or(() -> finder.inCatalog(namespace))
                .or(() -> only(finder.beside(from, ".wsdl", namespace), from, element))
                .orElseThrow(() -> missing(from, element, "the WSDL", location)));
    }

    private void follow(SchemaDocument document) {
        for (XmlElementNode child : document.root.children()) {
            String location = child.attribute("schemaLocation");
            String namespace = child.attribute("namespace");
            if (child.isXsd("include") || child.isXsd("redefine")) {
                InputFile file = finder.byLocation(document.file, location, InputFile::isSchema)
                        .filter(InputFile::isSchema)
                        .orElseThrow(() -> missing(document.file, child, "the schema", location));
                document.included.put(child, document(file, file.root()));
            } else if (child.isXsd("import") && !namespace.equals(XMLConstants.W3C_XML_SCHEMA_NS_URI)) {
                Optional<InputFile> file = finder.byLocation(
                        document.file, location, found -> found.namespace().equals(namespace));
                file.ifPresentOrElse(
                        found -> enterImported(found, new Import(document, child)),
                        () -> unsettled.add(new Import(document, child)));
            }
        }
        if (document.usedNamespaces.contains(XMLConstants.XML_NS_URI)) {
            Map<QName, String> attributes = Map.of(new QName("namespace"), XMLConstants.XML_NS_URI);
            unsettled.add(
                    new Import(document, new XmlElementNode(new QName("import"), attributes, Map.of(), 1, List.of())));
        }
    }

    private void enterImported(InputFile file, Import wanted) {
        if (file.isSchema() && !file.namespace().equals(wanted.namespace())) {
            throw new ImportException(
                    wanted.from().file.place(wanted.element()) + ": it imports the namespace \"" + wanted.namespace()
                            + "\", but " + file.path() + " is for \"" + file.namespace() + "\". Correct one of them.");
        }
        enter(file);
    }

    private void settle(Import wanted) {
        String namespace = wanted.namespace();
        if (entered.stream().anyMatch(document -> document.namespace().equals(namespace))) {
            return;
        }
        InputFile from = wanted.from().file;
        String location = wanted.element().attribute("schemaLocation");
        Optional<InputFile> file = finder.inCatalog(namespace).or(() -> known(namespace));
        // An import with no location only allows the namespace, so it matters only where that is used.
        if (file.isEmpty()
                && (!location.isEmpty() || wanted.from().usedNamespaces.contains(namespace))) {
            file = Optional.of(only(finder.beside(from, ".xsd", namespace), from, wanted.element())
                    .orElseThrow(() -> missing(from, wanted.element(), "the schema", location)));
        }
        file.ifPresent(found -> enterImported(found, wanted));
    }

    private static Optional<InputFile> known(String namespace) {
        if (!namespace.equals(XMLConstants.XML_NS_URI)) {
            return Optional.empty();
        }
        Path name = Path.of("the built-in xml.xsd");
        try (InputStream in = Objects.requireNonNull(SchemaDocuments.class.getResourceAsStream("xml.xsd"))) {
            return Optional.of(new InputFile(name, XmlFileParser.parse(in, name)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<InputFile> only(List<InputFile> candidates, InputFile from, XmlElementNode element) {
        if (candidates.size() > 1) {
            throw new ImportException(from.place(element) + ": several files have the namespace \""
                    + element.attribute("namespace") + "\", such as "
                    + candidates.get(0).path() + " and "
                    + candidates.get(1).path() + ". Add those that are meant to the files to import.");
        }
        return candidates.stream().findFirst();
    }

    private static ImportException missing(InputFile from, XmlElementNode element, String what, String location) {
        String namespace = element.attribute("namespace");
        return new ImportException(from.place(element) + ": cannot find " + what
                + (location.isEmpty() ? "" : " " + location)
                + (namespace.isEmpty() ? "" : " for the namespace " + namespace)
                + ". Nothing is fetched. Save it beside this file, add it to the files to import,"
                + " or map it in an XML catalog and give that with --catalog.");
    }
}
