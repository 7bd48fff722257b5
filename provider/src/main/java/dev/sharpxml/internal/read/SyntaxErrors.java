package dev.sharpxml.internal.read;

import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.ValueException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Puts the parser's complaints into words that say what is wrong and what to do. */
final class SyntaxErrors {

    private static final Pattern ENTITY = Pattern.compile("Undeclared general entity \"([^\"]*)\"");
    private static final Pattern CODE = Pattern.compile("code (?:0x([0-9a-fA-F]{1,6})|([0-9]{1,7}))");
    private static final Pattern LONG_WORD = Pattern.compile("[^\\s\"'<>]{41,}+");

    private SyntaxErrors() {}

    static ValueException explain(Exception thrown, XmlReaderSettings settings) {
        String message =
                thrown instanceof XMLStreamException ? Objects.requireNonNullElse(thrown.getMessage(), "") : "";
        if (message.startsWith("Attribute limit")) {
            return Limits.tooManyAttributes(settings);
        }
        if (message.startsWith("Maximum attribute size") || message.startsWith("Text size")) {
            return Limits.tooLongText(settings);
        }
        // The parser's exception can hold a whole token of the input, so it is not kept as the cause.
        return new ValueException(reason(message), thrown instanceof XMLStreamException ? null : thrown);
    }

    private static String reason(String whole) {
        String message =
                LONG_WORD.matcher(whole).replaceAll(word -> Matcher.quoteReplacement(Quotes.name(word.group())));
        Matcher entity = ENTITY.matcher(message);
        if (entity.find()) {
            return "the entity &" + entity.group(1) + "; is not defined in XML. Write the character itself, or a"
                    + " reference such as &#160;";
        }
        if (message.contains("Unexpected EOF") || message.contains("Unexpected end of input")) {
            return message.contains("in prolog")
                    ? "the document is cut off or empty: it ends before its root element"
                    : "the document is cut off: it ends before its elements do";
        }
        if (message.contains("multiple roots")) {
            return "there is a second root element, and a document has only one";
        }
        if (message.contains("missing name") || message.contains("expected a semi-colon")) {
            return "there is a bare & that starts no reference. Write it as &amp;";
        }
        Matcher code = CODE.matcher(message);
        if (code.find() && message.startsWith("Illegal character")) {
            int c = code.group(1) != null ? Integer.parseInt(code.group(1), 16) : Integer.parseInt(code.group(2));
            String reference =
                    message.contains("entity") ? "a reference to it is" : "a reference to it, but never itself, is";
            if (c > 0 && c < ' ') {
                return "XML 1.0 forbids the control character " + Quotes.codePoint(c)
                        + ". With checkCharacters(false) in the reader's settings, " + reference + " read";
            }
        }
        int located = message.indexOf("\n at [");
        String plain = located < 0 ? message : message.substring(0, located);
        plain = plain.replaceFirst("^ParseError at .*\\s+Message: ", "");
        return "the XML is not well-formed" + (plain.isEmpty() ? "" : ": " + Quotes.clip(plain, 2 * Quotes.LONGEST));
    }
}
