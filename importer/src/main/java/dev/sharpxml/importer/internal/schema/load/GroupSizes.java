package dev.sharpxml.importer.internal.schema.load;

import dev.sharpxml.importer.internal.result.ImportException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Refuses groups that use each other so often that a small file would take hours: each use is a copy. */
final class GroupSizes {
    private static final long MOST_PARTICLES = 100_000;

    /** By local name, since a document with no namespace takes that of whichever includes it. */
    private final Map<String, List<XmlElementNode>> groups = new HashMap<>();

    private final Map<String, Long> sizes = new HashMap<>();

    private GroupSizes() {}

    static void check(List<SchemaDocument> documents) {
        GroupSizes all = new GroupSizes();
        Map<SchemaDocument, List<XmlElementNode>> models = new LinkedHashMap<>();
        documents.forEach(document -> models.put(
                document,
                document.root
                        .withDescendants()
                        .filter(GroupSizes::isContentModel)
                        .toList()));
        models.values().stream()
                .flatMap(List::stream)
                .filter(model -> model.isXsd("group"))
                .forEach(group -> all.groups
                        .computeIfAbsent(group.attribute("name"), first -> new ArrayList<>())
                        .add(group));
        models.forEach((document, ofDocument) -> ofDocument.forEach(model -> {
            if (all.size(model) > MOST_PARTICLES) {
                throw new ImportException(document.file.place(model)
                        + ": with its groups spelt out, this content has more than " + MOST_PARTICLES
                        + " particles. Repeat a group with maxOccurs, and not by naming it again.");
            }
        }));
    }

    private static boolean isContentModel(XmlElementNode node) {
        return node.isXsd("complexType")
                || (node.isXsd("group") && !node.attribute("name").isEmpty());
    }

    private long size(XmlElementNode node) {
        long size = 1;
        if (node.isXsd("group") && !node.attribute("ref").isEmpty()) {
            size = sizeOfGroup(node.references("ref").get(0).getLocalPart());
        } else if (!node.isXsd("element") && !node.isXsd("annotation")) {
            for (XmlElementNode child : node.children()) {
                size += size(child);
            }
        }
        return Math.min(size, MOST_PARTICLES + 1);
    }

    private long sizeOfGroup(String name) {
        // A group that is redefined names itself.
        Long known = sizes.putIfAbsent(name, 1L);
        if (known != null) {
            return known;
        }
        long size = groups.getOrDefault(name, List.of()).stream()
                .mapToLong(this::size)
                .max()
                .orElse(1);
        sizes.put(name, size);
        return size;
    }
}
