package dev.sharpxml.importer.internal.schema.load;

import dev.sharpxml.importer.internal.result.ImportException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.catalog.CatalogException;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.catalog.CatalogManager;
import javax.xml.namespace.QName;
import org.xml.sax.InputSource;

/** OASIS XML catalogs, as far as they stay on this machine. */
final class Catalogs {
    private static final QName BASE = new QName(XMLConstants.XML_NS_URI, "base");

    private final Set<Path> files = new LinkedHashSet<>();
    private final URI[] given;

    Catalogs(List<Path> catalogs) {
        catalogs.forEach(this::check);
        given = catalogs.stream().map(Path::toUri).toArray(URI[]::new);
    }

    /** With the catalogs that they lead to. */
    Set<Path> files() {
        return files;
    }

    /** Where a location or a namespace is mapped to. Catalogs in use have it as any of the three kinds of entry. */
    Optional<Path> find(String name) {
        if (given.length == 0 || name.isEmpty()) {
            return Optional.empty();
        }
        try {
            CatalogFeatures features = CatalogFeatures.builder()
                    .with(CatalogFeatures.Feature.RESOLVE, "continue")
                    .build();
            InputSource found = CatalogManager.catalogResolver(features, given).resolveEntity(name, name);
            return found == null ? Optional.empty() : Locations.local(given[0], found.getSystemId());
        } catch (CatalogException | IllegalArgumentException e) {
            throw new ImportException(
                    "Cannot use the catalog " + files.iterator().next() + ": " + e.getMessage(), e);
        }
    }

    /** The JDK would download a catalog that another one names. */
    private void check(Path catalog) {
        if (files.add(catalog.toAbsolutePath().normalize())) {
            XmlElementNode root = XmlFileParser.parse(catalog);
            if (!root.is("urn:oasis:names:tc:entity:xmlns:xml:catalog", "catalog")) {
                throw new ImportException(
                        catalog + " is no OASIS XML catalog: its root element is " + root.name() + ".");
            }
            check(root, catalog.toUri(), catalog);
        }
    }

    private void check(XmlElementNode entry, URI outerBase, Path catalog) {
        String ownBase = entry.attributes().get(BASE);
        URI base = ownBase == null
                ? outerBase
                : Locations.resolve(outerBase, ownBase).orElse(URI.create("unknown:/"));
        if (entry.attributes().containsKey(new QName("catalog"))) {
            Path next = Locations.local(base, entry.attribute("catalog"))
                    .orElseThrow(() -> new ImportException(
                            catalog + ", line " + entry.line() + ": the catalog " + entry.attribute("catalog")
                                    + " is not a file, and nothing is fetched. Name a saved copy."));
            if (Files.exists(next)) {
                check(next);
            }
        }
        entry.children().forEach(child -> check(child, base, catalog));
    }
}
