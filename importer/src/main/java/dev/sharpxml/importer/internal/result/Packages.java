package dev.sharpxml.importer.internal.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.SourceVersion;

/**
 * The Java packages that the user chose.
 *
 * @param base for all namespaces that have none of their own
 * @param byNamespace by .NET or XML namespace
 */
public record Packages(String base, Map<String, String> byNamespace) {

    /** Each option is {@code com.acme}, or {@code NAMESPACE=com.acme}. Just one has the first form. */
    public static Packages parse(List<String> options) {
        List<String> bases = new ArrayList<>();
        Map<String, String> byNamespace = new TreeMap<>();
        for (String option : options) {
            int equals = option.lastIndexOf('=');
            String name = option.substring(equals + 1);
            if (!SourceVersion.isName(name) || (name + ".").startsWith("java.")) {
                throw new ImportException("\"" + name + "\" cannot be a Java package. Give one such as com.acme.shop.");
            }
            if (equals < 0) {
                bases.add(name);
            } else if (byNamespace.put(option.substring(0, equals), name) != null) {
                throw new ImportException(
                        "The namespace \"" + option.substring(0, equals) + "\" has two packages. Give it one.");
            }
        }
        if (bases.size() > 1) {
            throw new ImportException("Only one package can be for all namespaces, but there are "
                    + String.join(" and ", bases) + ". Give the others as NAMESPACE=PACKAGE.");
        }
        if (options.isEmpty()) {
            throw new ImportException("No package is given. Give one such as com.acme.shop.");
        }
        String first = options.get(0);
        return new Packages(
                bases.isEmpty() ? first.substring(first.lastIndexOf('=') + 1) : bases.get(0),
                Collections.unmodifiableMap(byNamespace));
    }
}
