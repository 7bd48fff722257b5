package dev.sharpxml.internal.read.events;

import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.ValueException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

/** Puts the parser's complaints into words that say what is wrong and what to do. */
final class SyntaxErrors {

    private static final String BARE_AMPERSAND = "there is a bare & that starts no reference. Write it as &amp;";
    private static final String CUT_OFF = "the document is cut off: it ends before its elements do";

    private static final Pattern ENTITY = Pattern.compile("Undeclared general entity \"([^\"]*)\"");
    private static final Pattern CODE = Pattern.compile("code (?:0x([0-9a-fA-F]{1,6})|([0-9]{1,7}))");

    /** The parser quotes at most two names or values, so each gets half of the room that a path leaves. */
    private static final int LONGEST_WORD = (Quotes.LONGEST - Quotes.LONGEST_NAME) / 2;

    private static final Pattern QUOTATION = Pattern.compile("(?<=^|\\s)(\\(?[\"'<]/?)([^\"'<>]++)");
    private static final Pattern LONG_WORD = Pattern.compile("[^\\s\"'<>]{41,}+");

    /** What the parser says itself fits in this, so it cuts only input that has quotation marks of its own. */
    private static final int LONGEST_COMPLAINT = 125;

    private SyntaxErrors() {}

    static ValueException explain(Exception thrown, XmlReaderSettings settings, boolean cutOff) {
        String message =
                thrown instanceof XMLStreamException ? Objects.requireNonNullElse(thrown.getMessage(), "") : "";
        if (message.startsWith("Attribute limit")) {
            return Limits.tooManyAttributes(settings);
        }
        if (message.startsWith("Maximum attribute size") || message.startsWith("Text size")) {
            return Limits.tooLongText(settings);
        }
        if (cutOff && !message.contains("in prolog")) {
            return new ValueException(CUT_OFF);
        }
        if (message.contains("expected a name start character") && wasInReference(thrown)) {
            return new ValueException(BARE_AMPERSAND);
        }
        // It garbles this name if that comes in two parts.
        if (message.contains("(PI target, entity/notation name)")) {
            return new ValueException(
                    wasInReference(thrown) ? BARE_AMPERSAND : "the target of a processing instruction has a colon");
        }
        // The parser's exception can hold a whole token of the input, so it is not kept as the cause.
        return new ValueException(reason(message), thrown instanceof XMLStreamException ? null : thrown);
    }

    /** Whether this is about two hyphens in a comment. */
    static boolean isInComment(Exception thrown) {
        return String.valueOf(thrown.getMessage()).contains("'--' not allowed");
    }

    static boolean isCdataEndInText(Exception thrown) {
        return String.valueOf(thrown.getMessage()).contains("']]>' not allowed");
    }

    /** The parser has one complaint for any name that is not there, and only its stack says which sort it wanted. */
    private static boolean wasInReference(Exception thrown) {

        return Stream.of(thrown.getStackTrace())
                .limit(6)
                .anyMatch(frame -> frame.getMethodName().contains("Entity"));
    }

    private static String reason(String whole) {
        int located = whole.lastIndexOf("\n at [");
        String message = shorten(located < 0 ? whole : whole.substring(0, located));
        Matcher entity = ENTITY.matcher(message);
        if (entity.find()) {
            return "the entity &" + entity.group(1) + "; is not defined in XML. Write the character itself, or a"
                    + " reference such as &#160;";
        }
        if (message.strip().equals("in xml declaration")) {
            return CUT_OFF;
        }
        if (message.contains("Unexpected EOF") || message.contains("Unexpected end of input")) {
            return message.contains("in prolog")
                    ? "the document is cut off or empty: it ends before its root element"
                    : CUT_OFF;
        }
        if (message.contains("multiple roots")) {
            return "there is a second root element, and a document has only one";
        }
        if (message.contains("missing name") || message.contains("expected a semi-colon")) {
            return BARE_AMPERSAND;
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
        String plain = message.replaceFirst("^ParseError at .*\\s+Message: ", "");
        return "the XML is not well-formed" + (plain.isEmpty() ? "" : ": " + Quotes.clip(plain, LONGEST_COMPLAINT));
    }

    private static String shorten(String message) {
        String quoted = QUOTATION
                .matcher(message)
                .replaceAll(
                        found -> Matcher.quoteReplacement(found.group(1) + Quotes.clip(found.group(2), LONGEST_WORD)));
        return LONG_WORD
                .matcher(quoted)
                .replaceAll(word -> Matcher.quoteReplacement(Quotes.clip(word.group(), LONGEST_WORD)));
    }
}
