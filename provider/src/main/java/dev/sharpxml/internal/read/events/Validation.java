package dev.sharpxml.internal.read.events;

import dev.sharpxml.internal.support.Dom;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.ValueException;
import dev.sharpxml.internal.support.XmlNames;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamReader;
import javax.xml.validation.Schema;
import javax.xml.validation.ValidatorHandler;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/** Shows each event to a schema's validator as it is read, so that a fault has the reader's own path and line. */
public final class Validation {

    /** What comes before a colon, in each word of a value. */
    private static final Pattern PREFIX = Pattern.compile("(?<!\\S)([^\\s:]++):");

    private interface Step {
        void run() throws SAXException;
    }

    private final XMLStreamReader parser;
    private final boolean fragment;
    private final ValidatorHandler validator;
    private final AttributesImpl attributes = new AttributesImpl();
    private @Nullable Invalid startFault;

    /** The start of a {@code fragment} may lie inside declarations that the validator never sees. */
    Validation(Schema schema, XMLStreamReader parser, boolean fragment) {
        this.fragment = fragment;
        this.parser = parser;
        this.validator = schema.newValidatorHandler();
        try {
            // A schema made without sources would fetch the ones that the document names.
            validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            validator.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        } catch (SAXException ignored) {
            // Not the JDK's validator: what it may fetch is for whoever made the schema to say.
        }
        run(validator::startDocument);
    }

    void start() {
        attributes.clear();
        for (int i = 0; i < parser.getAttributeCount(); i++) {
            QName name = parser.getAttributeName(i);
            attributes.addAttribute(
                    name.getNamespaceURI(), name.getLocalPart(), whole(name), "CDATA", parser.getAttributeValue(i));
        }
        QName name = parser.getName();
        try {
            for (int i = 0; i < parser.getNamespaceCount(); i++) {
                validator.startPrefixMapping(
                        Uris.orEmpty(parser.getNamespacePrefix(i)), Uris.orEmpty(parser.getNamespaceURI(i)));
            }
            if (fragment) {
                declareOuterPrefixes();
            }
            validator.startElement(name.getNamespaceURI(), name.getLocalPart(), whole(name), attributes);
        } catch (SAXException e) {
            startFault = new Invalid(e);
        }
    }

    /** StAX cannot list what is in scope, so this asks for the default and for whatever the attributes seem to use. */
    private void declareOuterPrefixes() throws SAXException {
        Set<String> prefixes = new HashSet<>(Set.of(""));
        for (int i = 0; i < attributes.getLength(); i++) {
            PREFIX.matcher(attributes.getValue(i)).results().forEach(found -> prefixes.add(found.group(1)));
        }
        for (String prefix : prefixes) {
            String uri = Uris.orEmpty(parser.getNamespaceURI(prefix));
            if (XmlNames.bindingFault(prefix, uri) == null) {
                validator.startPrefixMapping(prefix, uri);
            }
        }
    }

    /** A start tag's fault waits until the cursor would leave it, by when its path has the item's index. */
    void checkStart() {
        if (startFault != null) {
            throw startFault;
        }
    }

    void text() {
        run(() -> validator.characters(parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength()));
    }

    void end(boolean root) {
        QName name = parser.getName();
        run(() -> validator.endElement(name.getNamespaceURI(), name.getLocalPart(), whole(name)));
        if (root) {
            run(validator::endDocument);
        }
    }

    private static String whole(QName name) {
        return Dom.qualified(name.getPrefix(), name.getLocalPart());
    }

    private static void run(Step step) {
        try {
            step.run();
        } catch (SAXException e) {
            throw new Invalid(e);
        }
    }

    /** The validator quotes the input whole, between apostrophes. */
    public static final class Invalid extends ValueException {

        private static final long serialVersionUID = 1L;
        private static final Pattern LONG_QUOTATION =
                Pattern.compile("(?:(?<=^| )'(?!\\{)|(?<=element )')([^']{61,}+)'");

        Invalid(SAXException fault) {
            super("the schema refuses it: "
                    + Quotes.clip(shorten(Objects.requireNonNullElse(fault.getMessage(), "")), 3 * Quotes.LONGEST));
        }

        private static String shorten(String message) {
            return LONG_QUOTATION
                    .matcher(message)
                    .replaceAll(quoted -> Matcher.quoteReplacement(Quotes.quote(quoted.group(1))));
        }
    }
}
