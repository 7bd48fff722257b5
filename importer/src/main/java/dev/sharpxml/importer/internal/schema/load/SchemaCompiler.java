package dev.sharpxml.importer.internal.schema.load;

import dev.sharpxml.importer.internal.result.ImportException;
import dev.sharpxml.importer.internal.result.ImportResult;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import org.apache.xerces.impl.xs.XMLSchemaLoader;
import org.apache.xerces.util.XMLGrammarPoolImpl;
import org.apache.xerces.xni.XMLResourceIdentifier;
import org.apache.xerces.xni.grammars.Grammar;
import org.apache.xerces.xni.grammars.XMLSchemaDescription;
import org.apache.xerces.xni.grammars.XSGrammar;
import org.apache.xerces.xni.parser.XMLErrorHandler;
import org.apache.xerces.xni.parser.XMLInputSource;
import org.apache.xerces.xni.parser.XMLParseException;
import org.apache.xerces.xs.XSModel;

/** Has Xerces check the documents and resolve them into components. It gets each as text, and opens nothing itself. */
final class SchemaCompiler implements XMLErrorHandler {
    private static final int ERRORS_SHOWN = 10;

    private final Map<String, List<SchemaDocument>> byNamespace;
    private final Map<String, SchemaDocument> byId = new HashMap<>();
    private final Documentation documentation = new Documentation();

    /** The first at each place, from which any others there follow. */
    private final Map<String, String> errors = new LinkedHashMap<>();

    private final Set<ImportResult.Note> forgiven = new LinkedHashSet<>();

    SchemaCompiler(SchemaDocuments documents) {
        byNamespace = documents.byNamespace();
        documents.all().forEach(document -> byId.put(document.id, document));
        documents.all().stream().filter(document -> document.file.isSchema()).forEach(this::noteMissingImports);
    }

    /** Only the schemas inside a WSDL may leave them out, as .NET's do. */
    private void noteMissingImports(SchemaDocument document) {
        for (String namespace : document.usedWithoutImport()) {
            if (byNamespace.containsKey(namespace) && !namespace.equals(XMLConstants.XML_NS_URI)) {
                forgiven.add(new ImportResult.Note(
                        document.file.place(document.root),
                        "It uses the namespace \"" + namespace
                                + "\" and does not import it, so validators refuse the schema.",
                        "The classes work all the same."));
            }
        }
    }

    List<String> namespaces() {
        return List.copyOf(byNamespace.keySet());
    }

    Documentation documentation() {
        return documentation;
    }

    List<ImportResult.Note> notes() {
        return List.copyOf(forgiven);
    }

    XSModel compile() {
        XMLSchemaLoader loader = new XMLSchemaLoader();
        loader.setFeature("http://apache.org/xml/features/validation/schema-full-checking", true);
        // Without a pool, Xerces leaves those checks out.
        loader.setProperty("http://apache.org/xml/properties/internal/grammar-pool", new XMLGrammarPoolImpl());
        loader.setLocale(Locale.ENGLISH);
        loader.setErrorHandler(this);
        loader.setEntityResolver(this::resolve);
        Grammar grammar = null;
        try {
            grammar = loader.loadGrammar(namespace(namespaces().get(0)));
        } catch (XMLParseException e) {
            fatalError("", "", e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (grammar == null || !errors.isEmpty()) {
            String more = errors.size() > ERRORS_SHOWN ? "\n  and " + (errors.size() - ERRORS_SHOWN) + " more" : "";
            throw new ImportException(errors.values().stream()
                    .limit(ERRORS_SHOWN)
                    .collect(Collectors.joining("\n  ", "The schema is not valid XML Schema 1.0:\n  ", more)));
        }
        return ((XSGrammar) grammar).toXSModel();
    }

    private XMLInputSource resolve(XMLResourceIdentifier wanted) {
        if (wanted instanceof XMLSchemaDescription description
                && description.getContextType() == XMLSchemaDescription.CONTEXT_IMPORT) {
            return namespace(InstanceNamespace.revealed(wanted.getNamespace()));
        }
        SchemaDocument document = byId.get(wanted.getLiteralSystemId());
        if (document == null) {
            throw new ImportException("The schema is not valid: an include or a redefine stands in the wrong place.");
        }
        return source(document.id, SchemaText.of(document, byNamespace.keySet(), documentation));
    }

    /** Xerces takes one document for a namespace, so that one includes all its parts. */
    private XMLInputSource namespace(String namespace) {
        String id = "urn:sharpxml:namespace:" + HexFormat.of().formatHex(namespace.getBytes(StandardCharsets.UTF_8));
        return source(
                id,
                SchemaText.joining(namespace, byNamespace.getOrDefault(namespace, List.of()), byNamespace.keySet()));
    }

    private static XMLInputSource source(String id, String text) {
        return new XMLInputSource(null, id, null, new StringReader(text), null);
    }

    @Override
    public void warning(String domain, String key, XMLParseException warning) {
        // Xerces warns only of documents that it cannot open, and of what then follows as an error.
    }

    @Override
    public void error(String domain, String key, XMLParseException error) {
        if (key.equals("cos-nonambig")) {
            // Many schemas in use have this fault, and the classes do not need a model to be deterministic.
            forgiven.add(new ImportResult.Note(
                    place(error),
                    "The type breaks XSD's rule of unique particle attribution, so validators refuse the schema.",
                    "The classes work all the same."));
        } else if (!advisesImportingXsd(key, error)) {
            fatalError(domain, key, error);
        }
    }

    /** That is Xerces's first word on a misspelt built-in type. Its next is the right one. */
    private static boolean advisesImportingXsd(String key, XMLParseException error) {
        return key.equals("src-resolve.4.2")
                && String.valueOf(error.getMessage()).contains("'" + XMLConstants.W3C_XML_SCHEMA_NS_URI + "'");
    }

    @Override
    public void fatalError(String domain, String key, XMLParseException error) {
        String message = String.valueOf(error.getMessage());
        for (SchemaDocument document : byId.values()) {
            message = message.replace("'" + document.id + "'", "'" + document.file.path() + "'");
        }
        String remedy = key.equals("sch-props-correct.2")
                ? " If the files are versions of one schema, import each in a run of its own."
                : "";
        errors.putIfAbsent(place(error), place(error) + ": " + message + remedy);
    }

    private String place(XMLParseException error) {
        SchemaDocument document = byId.get(error.getLiteralSystemId());
        return document == null ? "the schemas together" : document.file.path() + ", line " + error.getLineNumber();
    }
}
