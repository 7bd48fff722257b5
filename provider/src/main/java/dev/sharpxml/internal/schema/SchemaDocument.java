package dev.sharpxml.internal.schema;

import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.support.Dom;
import dev.sharpxml.internal.support.Uris;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The global declarations of one namespace, and their text. */
final class SchemaDocument {

    final String namespace;
    final String fileName;

    /** By kind and name. */
    final Map<String, Xs> globals = new LinkedHashMap<>();

    /** Whether it imports even the schemas that nothing here refers to. */
    boolean importsAll;

    SchemaDocument(String namespace, int number) {
        this.namespace = namespace;
        this.fileName = "schema" + number + ".xsd";
    }

    static String key(String kind, XmlName name) {
        return kind + " " + name.local();
    }

    String print(Map<String, SchemaDocument> all) {
        Set<String> used = new LinkedHashSet<>();
        globals.values().stream()
                .flatMap(Xs::all)
                .flatMap(node -> node.attributes().values().stream())
                .filter(XmlName.class::isInstance)
                .forEach(name -> used.add(((XmlName) name).namespace()));
        Map<String, String> prefixes = new HashMap<>(Map.of("", "", Uris.XSD, "xs", Uris.XML, "xml"));
        Xs schema = Xs.of("schema");
        if (prefixes.putIfAbsent(namespace, "tns") == null) {
            schema.with("xmlns:tns", namespace);
        }
        int invented = 0;
        for (String uri : used) {
            if (!prefixes.containsKey(uri)) {
                prefixes.put(uri, "q" + ++invented);
                schema.with("xmlns:q" + invented, uri);
            }
        }
        schema.with("elementFormDefault", "qualified")
                .with("targetNamespace", namespace.isEmpty() ? null : namespace)
                .with("xmlns:xs", Uris.XSD);
        if (importsAll) {
            used.addAll(all.keySet());
        }
        for (String uri : used) {
            SchemaDocument other = all.get(uri);
            if (other != null && !uri.equals(namespace)) {
                schema.add(Xs.of("import")
                        .with("namespace", uri.isEmpty() ? null : uri)
                        .with("schemaLocation", other.fileName));
            }
        }
        schema.children().addAll(globals.values());
        StringBuilder text = new StringBuilder("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n");
        print(schema, 0, prefixes, text);
        return text.toString();
    }

    private static void print(Xs node, int depth, Map<String, String> prefixes, StringBuilder text) {
        text.append("  ".repeat(depth)).append("<xs:").append(node.name());
        node.attributes().forEach((attribute, value) -> {
            String written = value instanceof XmlName name
                    ? Dom.qualified(Objects.requireNonNull(prefixes.get(name.namespace())), name.local())
                    : value.toString();
            text.append(' ').append(attribute).append("=\"");
            written.codePoints().forEach(c -> text.append(escaped(c)));
            text.append('"');
        });
        if (node.children().isEmpty()) {
            text.append(" />\n");
            return;
        }
        text.append(">\n");
        for (Xs child : node.children()) {
            print(child, depth + 1, prefixes, text);
        }
        text.append("  ".repeat(depth)).append("</xs:").append(node.name()).append(">\n");
    }

    private static String escaped(int c) {
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '"' -> "&quot;";
            default -> c < ' ' ? "&#" + c + ";" : Character.toString(c);
        };
    }
}
