package dev.sharpxml.importer.internal.schema;

import dev.sharpxml.importer.internal.result.ImportException;
import dev.sharpxml.importer.internal.result.ImportRequest;
import dev.sharpxml.importer.internal.result.ImportResult;
import dev.sharpxml.importer.internal.result.Packages;
import dev.sharpxml.importer.internal.schema.load.Documentation;
import dev.sharpxml.importer.internal.schema.load.Schemas;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import org.apache.xerces.xs.XSComplexTypeDefinition;
import org.apache.xerces.xs.XSConstants;
import org.apache.xerces.xs.XSSimpleTypeDefinition;
import org.apache.xerces.xs.XSTypeDefinition;

/** Describes the classes for some XSD and WSDL files. */
public final class SchemaImporter {
    /** Xerces follows each reference by recursion, and the types of a schema can refer to each other in a long chain. */
    private static final long STACK_BYTES = 256L << 20;

    private SchemaImporter() {}

    public static ImportResult describe(ImportRequest request) {
        FutureTask<ImportResult> task = new FutureTask<>(() -> run(request));
        new Thread(null, task, "sharpxml-import", STACK_BYTES).start();
        try {
            return task.get();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ImportException("The import was interrupted.", e);
        }
    }

    private static ImportResult run(ImportRequest request) {
        if (!request.references().isEmpty()) {
            throw new ImportException(
                    "--reference is for assemblies. Add further schemas to the files, or give a --catalog.");
        }
        Schemas schemas = Schemas.load(request.files(), request.catalogs());
        checkPackages(request.packages(), schemas);
        Documentation documentation = schemas.documentation();
        ClassNames names = new ClassNames(schemas, request.packages());
        Inheritance inheritance = new Inheritance(schemas.model());
        Layouts layouts = new Layouts(schemas.model(), inheritance, documentation);
        SimpleTypes simpleTypes = new SimpleTypes(names, documentation);
        ElementTypes types = new ElementTypes(names, simpleTypes, inheritance);

        List<ImportResult.Root> roots = new Roots(names, types, simpleTypes, documentation)
                .declare(Roots.select(schemas.model(), request.types()));
        if (request.types().isEmpty()) {
            for (XSTypeDefinition type :
                    Components.globals(schemas.model(), XSConstants.TYPE_DEFINITION, XSTypeDefinition.class)) {
                if (type instanceof XSComplexTypeDefinition complex
                        && layouts.items(complex).isEmpty()) {
                    types.classOf(complex);
                } else if (type instanceof XSSimpleTypeDefinition simple && SimpleTypes.isEnum(simple)) {
                    simpleTypes.of(simple, new Place(null, Components.name(simple)));
                }
            }
        }
        Set<XSComplexTypeDefinition> finished =
                new ComplexTypes(names, types, simpleTypes, inheritance, layouts, schemas).finishAll();
        List<ImportResult.Note> notes = new ArrayList<>(schemas.notes());
        notes.addAll(RoundTripLimits.of(finished, inheritance, layouts, types, names.hasQualifiedElements()));
        List<String> advice = roots.isEmpty()
                ? List.of("The schemas have no global element, so name each root with withRoot(...).")
                : List.of();
        if (schemas.namespaces().contains(XMLConstants.W3C_XML_SCHEMA_NS_URI)) {
            notes.add(new ImportResult.Note(
                    XMLConstants.W3C_XML_SCHEMA_NS_URI,
                    "The schema for schemas gets no classes.",
                    "Read a schema as DOM."));
        }
        return new ImportResult(names.classes(), roots, notes, advice, schemas.files());
    }

    private static void checkPackages(Packages packages, Schemas schemas) {
        for (String namespace : packages.byNamespace().keySet()) {
            if (!schemas.namespaces().contains(namespace)) {
                throw new ImportException(
                        "--package names the namespace \"" + namespace + "\", which no schema has. They have "
                                + schemas.namespaces().stream()
                                        .map(known -> '"' + known + '"')
                                        .collect(Collectors.joining(", "))
                                + ".");
            }
        }
    }
}
