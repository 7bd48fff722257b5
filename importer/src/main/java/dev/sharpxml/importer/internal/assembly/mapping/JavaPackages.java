package dev.sharpxml.importer.internal.assembly.mapping;

import dev.sharpxml.importer.internal.result.Packages;
import dev.sharpxml.importer.internal.source.JavaNames;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives each namespace a package. What all the namespaces begin with is left out, since the base package says that. */
final class JavaPackages {

    private final Packages chosen;
    private final List<String> sharedStart;

    JavaPackages(Packages chosen, Set<String> namespaces) {
        this.chosen = chosen;
        this.sharedStart = namespaces.stream()
                .filter(namespace -> !(namespace + ".").startsWith("System."))
                .map(JavaPackages::segments)
                .reduce(JavaPackages::sharedStart)
                .orElse(List.of());
    }

    String base() {
        return chosen.base();
    }

    String of(String namespace) {
        List<String> segments = segments(namespace);
        for (int length = segments.size(); length >= Math.min(1, segments.size()); length--) {
            String given = chosen.byNamespace().get(String.join(".", segments.subList(0, length)));
            if (given != null) {
                return below(given, segments, length);
            }
        }
        return below(
                chosen.base(),
                segments,
                sharedStart(segments, sharedStart).equals(sharedStart) ? sharedStart.size() : 0);
    }

    private static String below(String parent, List<String> segments, int skipped) {
        return segments.stream()
                .skip(skipped)
                .map(segment -> "." + JavaNames.packageSegment(segment))
                .collect(Collectors.joining("", parent, ""));
    }

    private static List<String> segments(String namespace) {
        return namespace.isEmpty() ? List.of() : List.of(namespace.split("\\.", -1));
    }

    private static List<String> sharedStart(List<String> one, List<String> other) {
        int length = 0;
        while (length < Math.min(one.size(), other.size()) && one.get(length).equals(other.get(length))) {
            length++;
        }
        return one.subList(0, length);
    }
}
