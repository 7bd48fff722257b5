package dev.sharpxml.internal.read.events;

import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.read.scanner.StartTag;
import dev.sharpxml.internal.scalar.Text;
import dev.sharpxml.internal.support.Dom;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.XmlNames;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The attributes of the start tag that a cursor is on, without its namespace declarations. */
public final class Attributes {
    private final XMLStreamReader parser;

    /** The tag itself if the scanner read it, which has them without making strings. */
    private @Nullable StartTag scanned;

    private int count;

    Attributes(XMLStreamReader parser) {
        this.parser = parser;
    }

    void load(@Nullable StartTag tag) {
        scanned = tag;
        count = tag != null ? tag.attributeCount() : parser.getAttributeCount();
    }

    public int count() {
        return count;
    }

    public String local(int index) {
        return scanned != null ? scanned.local(index) : parser.getAttributeLocalName(index);
    }

    public String namespace(int index) {
        return scanned != null ? scanned.namespace(index) : Uris.orEmpty(parser.getAttributeNamespace(index));
    }

    public String value(int index) {
        return scanned != null ? scanned.value(index) : parser.getAttributeValue(index);
    }

    /** Makes the value the content of {@code text}, and returns that. */
    public Text value(int index, Text text) {
        if (scanned == null) {
            return text.set(parser.getAttributeValue(index));
        }
        scanned.appendValue(index, text.clear());
        return text;
    }

    /** Whether the value is this qualified name, as far as can be told without parsing it. */
    public boolean spells(int index, XmlName name) {
        return scanned != null && scanned.spells(index, name);
    }

    /** The index of the attribute with this name, or -1. */
    public int find(XmlName name) {
        if (scanned != null
                && !scanned.hasPrefixedAttributes()
                && !name.namespace().isEmpty()) {
            return -1;
        }
        for (int i = 0; i < count; i++) {
            if (name.is(namespace(i), local(i))) {
                return i;
            }
        }
        return -1;
    }

    /** StAX parts the declarations from the rest, so they come first, where people write them. */
    List<String> names() {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < parser.getNamespaceCount(); i++) {
            String prefix = Uris.orEmpty(parser.getNamespacePrefix(i));
            names.add(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix);
        }
        for (int i = 0; i < count; i++) {
            names.add(Dom.qualified(Uris.orEmpty(parser.getAttributePrefix(i)), local(i)));
        }
        return names;
    }

    /** The names of all the attributes in a start {@code tag} that is well-formed. */
    static List<String> namesIn(String tag) {
        List<String> names = new ArrayList<>();
        int sign = tag.indexOf('=');
        while (sign >= 0) {
            int end = sign;
            while (XmlNames.isSpace(tag.charAt(end - 1))) {
                end--;
            }
            int start = end;
            while (!XmlNames.isSpace(tag.charAt(start - 1))) {
                start--;
            }
            names.add(tag.substring(start, end));
            int quote = sign + 1;
            while (XmlNames.isSpace(tag.charAt(quote))) {
                quote++;
            }
            sign = tag.indexOf('=', tag.indexOf(tag.charAt(quote), quote + 1));
        }
        return names;
    }
}
