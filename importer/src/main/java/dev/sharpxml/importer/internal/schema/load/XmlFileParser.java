package dev.sharpxml.importer.internal.schema.load;

import dev.sharpxml.importer.internal.result.ImportException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/** The only code that parses the user's XML. It opens nothing that a DOCTYPE names. */
final class XmlFileParser extends DefaultHandler {
    private static final int MAX_DEPTH = 200;

    /** Old schemas abbreviate a namespace or a pattern with an entity of their own. That takes very little. */
    private static final int MAX_ENTITY_CHARACTERS = 1_000_000;

    private final XmlElementNode document = new XmlElementNode(new QName(""), Map.of(), Map.of(), 0, new ArrayList<>());
    private final Deque<XmlElementNode> open = new ArrayDeque<>(List.of(document));
    private final Map<String, String> newPrefixes = new HashMap<>();
    private Locator locator = new LocatorImpl();

    private XmlFileParser() {}

    static XmlElementNode parse(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return parse(in, file);
        } catch (IOException e) {
            throw new ImportException("Cannot read " + file + ": " + ImportException.reason(e) + ".", e);
        }
    }

    static XmlElementNode parse(InputStream in, Path name) throws IOException {
        XmlFileParser handler = new XmlFileParser();
        try {
            newParser().parse(in, handler);
        } catch (SAXException e) {
            int line = e instanceof SAXParseException located ? Math.max(1, located.getLineNumber()) : 1;
            throw new ImportException(name + ", line " + line + ": cannot read the XML. " + e.getMessage(), e);
        }
        return handler.document.children().get(0);
    }

    private static SAXParser newParser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("jdk.xml.totalEntitySizeLimit", MAX_ENTITY_CHARACTERS);
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", MAX_ENTITY_CHARACTERS);
            parser.setProperty("jdk.xml.maxElementDepth", MAX_DEPTH);
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The JDK's parser lacks a setting", e);
        }
    }

    @Override
    public void setDocumentLocator(Locator locator) {
        this.locator = locator;
    }

    @Override
    public void startPrefixMapping(String prefix, String namespace) {
        newPrefixes.put(prefix, namespace);
    }

    @Override
    public void startElement(String namespace, String local, String qualified, Attributes given) {
        XmlElementNode parent = open.element();
        Map<String, String> prefixes = parent.prefixes();
        if (!newPrefixes.isEmpty()) {
            prefixes = new TreeMap<>(prefixes);
            prefixes.putAll(newPrefixes);
            newPrefixes.clear();
        }
        Map<QName, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < given.getLength(); i++) {
            attributes.put(new QName(given.getURI(i), given.getLocalName(i)), given.getValue(i));
        }
        QName name = new QName(namespace, local, qualified.substring(0, Math.max(0, qualified.indexOf(':'))));
        XmlElementNode element =
                new XmlElementNode(name, attributes, prefixes, locator.getLineNumber(), new ArrayList<>());
        parent.content().add(element);
        open.push(element);
    }

    @Override
    public void endElement(String namespace, String local, String qualified) {
        open.pop();
    }

    @Override
    public void characters(char[] text, int start, int length) {
        open.element().content().add(new String(text, start, length));
    }

    /** Documentation can do without it. A schema would lose its declarations. */
    @Override
    public void skippedEntity(String name) throws SAXException {
        if (!name.startsWith("%") && open.stream().noneMatch(element -> element.isXsd("annotation"))) {
            throw new SAXParseException(
                    "The entity &" + name + "; is in another file, which is never opened. Put its text in its place.",
                    locator);
        }
    }
}
