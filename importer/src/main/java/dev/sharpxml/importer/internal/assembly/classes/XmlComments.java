package dev.sharpxml.importer.internal.assembly.classes;

import dev.sharpxml.importer.internal.metadata.Assembly;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The XML comments that a compiler left beside each assembly, read when they are first needed. */
public final class XmlComments {

    private static final int MAX_BYTES = 64 << 20;
    private static final Set<String> SECTIONS = Set.of("summary", "remarks", "value");
    private static final Set<String> PARAGRAPHS = Set.of("para", "p", "item", "li", "br", "code", "example");

    /** A piece of a comment: text, code, the end of a paragraph, or the ID of what a {@code cref} refers to. */
    record Piece(Kind kind, String text) {
        enum Kind {
            TEXT,
            CODE,
            BREAK,
            REFERENCE
        }
    }

    private final Map<Assembly, Map<String, List<Piece>>> byAssembly = new HashMap<>();
    private final List<Path> files = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    public List<Path> files() {
        return files;
    }

    /** A comment file that cannot be read costs only the Javadoc. */
    public List<String> warnings() {
        return warnings;
    }

    /** @param id such as {@code P:Shop.Order.Weight} */
    List<Piece> of(Assembly assembly, String id) {
        return byAssembly.computeIfAbsent(assembly, this::read).getOrDefault(id, List.of());
    }

    private Map<String, List<Piece>> read(Assembly assembly) {
        String stem = String.valueOf(assembly.file().getFileName()).replaceFirst("\\.[^.]*$", "");
        Optional<Path> found = Stream.of(".xml", ".XML")
                .map(extension -> assembly.file().resolveSibling(stem + extension))
                .filter(Files::isRegularFile)
                .findFirst();
        if (found.isEmpty()) {
            return Map.of();
        }
        Path file = found.get();
        files.add(file);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > MAX_BYTES) {
                throw new IOException("it is larger than " + (MAX_BYTES >> 20) + " MB");
            }
            return members(factory.createXMLStreamReader(in));
        } catch (IOException | XMLStreamException e) {
            warnings.add(
                    "Warning: the comments in " + file + " are left out, since it cannot be read: " + e.getMessage());
            return Map.of();
        }
    }

    private static Map<String, List<Piece>> members(XMLStreamReader in) throws XMLStreamException {
        Map<String, List<Piece>> members = new HashMap<>();
        String id = "";
        while (in.hasNext()) {
            if (in.next() != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            if (in.getLocalName().equals("member")) {
                id = Objects.toString(in.getAttributeValue(null, "name"), "");
            } else if (SECTIONS.contains(in.getLocalName()) && !id.startsWith("M:")) {
                section(in, members.computeIfAbsent(id, key -> new ArrayList<>()));
            }
        }
        return members;
    }

    private static void section(XMLStreamReader in, List<Piece> pieces) throws XMLStreamException {
        Deque<String> open = new ArrayDeque<>(List.of(in.getLocalName()));
        Piece reference = null;
        while (!open.isEmpty()) {
            in.next();
            if (in.isStartElement()) {
                open.push(in.getLocalName());
                reference = reference(in);
            } else if (in.isCharacters() && !(reference != null && in.isWhiteSpace())) {
                boolean isCode = open.element().equals("c") || open.element().equals("code");
                pieces.add(new Piece(isCode ? Piece.Kind.CODE : Piece.Kind.TEXT, in.getText()));
                reference = null;
            } else if (in.isEndElement()) {
                // A reference shows only where its element has no text of its own.
                Stream.ofNullable(reference).forEach(pieces::add);
                reference = null;
                open.pop();
            }
            if (in.hasName() && (PARAGRAPHS.contains(in.getLocalName()) || open.isEmpty())) {
                pieces.add(new Piece(Piece.Kind.BREAK, ""));
            }
        }
    }

    private static @Nullable Piece reference(XMLStreamReader in) {
        return Stream.of("cref", "langword", "href", "name")
                .filter(attribute -> in.getAttributeValue(null, attribute) != null)
                .map(attribute -> new Piece(
                        attribute.equals("cref") ? Piece.Kind.REFERENCE : Piece.Kind.CODE,
                        in.getAttributeValue(null, attribute)))
                .findFirst()
                .orElse(null);
    }
}
