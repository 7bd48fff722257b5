package dev.sharpxml.internal.read.scanner;

import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.Text;
import dev.sharpxml.internal.support.Uris;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Scans a start tag, and holds its names and attributes until the next token. */
public final class StartTag {
    // Beyond these, time could grow with the square. Woodstox takes such tags, under limits that count that.
    private static final int MOST_ATTRIBUTES = 256;
    private static final int MOST_DECLARATIONS = 64;

    private static final Attribute[] NONE = {};

    private static final class Attribute {
        TagName name;
        String namespace = "";

        /** Null if the value is the plain bytes below. */
        @Nullable
        String decoded;

        int start;
        int length;

        Attribute(TagName name) {
            this.name = name;
        }
    }

    private final ScanBuffer buffer;
    private final NameTable names;
    private final TextScanner text;
    private final OpenElements open;
    private final int maxAttributes;
    private final int maxNameLength;
    private final int maxTextLength;

    private Attribute[] attributes = NONE;
    private int count;
    private boolean anyPrefixed;
    private boolean empty;
    private String namespace = "";

    StartTag(ScanBuffer buffer, NameTable names, TextScanner text, OpenElements open, XmlReaderSettings settings) {
        this.buffer = buffer;
        this.names = names;
        this.text = text;
        this.open = open;
        this.maxAttributes = Math.min(MOST_ATTRIBUTES, settings.maxAttributes());
        this.maxNameLength = settings.maxNameLength();
        this.maxTextLength = settings.maxTextLength();
    }

    /** Scans from the end of the element's {@code name} on, and opens the element unless that fails. */
    int scan(TagName name, int from) {
        open.open(name.prefix(), name.local());
        count = 0;
        anyPrefixed = false;
        empty = false;
        int end = buffer.bytes[from] == '>' ? from + 1 : attributes(from);
        String uri = name.role() == TagName.Role.DECLARATION ? null : open.namespace(name.prefix());
        if (end < 0 || uri == null) {
            open.close();
            return end < 0 ? end : ~(end - 1);
        }
        namespace = uri;
        return end;
    }

    private int attributes(int from) {
        byte[] in = buffer.bytes;
        long bits = 0;
        boolean mayRepeat = false;
        int at = from;
        while (true) {
            int start = in[at] == ' ' && in[at + 1] > ' ' ? at + 1 : buffer.skipSpace(at);
            if (in[start] == '>' || (in[start] == '/' && in[start + 1] == '>')) {
                empty = in[start] == '/';
                boolean wellFormed = (!anyPrefixed || resolvePrefixes()) && !(mayRepeat && repeats());
                return !wellFormed ? ~start : empty ? start + 2 : start + 1;
            }
            TagName name = start > at ? names.name(buffer, start, maxNameLength) : null;
            if (name == null || count + declarationCount() >= maxAttributes) {
                return ~start;
            }
            at = value(name, start + name.length());
            if (at < 0) {
                return at;
            }
            mayRepeat |= (bits & name.bit()) != 0;
            bits |= name.bit();
        }
    }

    private int value(TagName name, int from) {
        byte[] in = buffer.bytes;
        int sign = buffer.skipSpace(from);
        if (in[sign] != '=') {
            return ~sign;
        }
        int quote = buffer.skipSpace(sign + 1);
        int end = in[quote] == '"' || in[quote] == '\'' ? text.value(quote + 1, in[quote]) : ~quote;
        if (end < 0) {
            return end;
        } else if (text.length() > maxTextLength) {
            return ~end;
        } else if (name.role() == TagName.Role.DECLARATION) {
            return declare(name, quote + 1) ? end + 1 : ~end;
        }
        Attribute attribute = nextAttribute(name);
        attribute.decoded = text.isPlain() ? null : text.string();
        attribute.start = quote + 1;
        attribute.length = text.length();

        anyPrefixed |= name.role() == TagName.Role.PREFIXED;
        return end + 1;
    }

    private Attribute nextAttribute(TagName name) {
        if (count == attributes.length) {
            attributes = Arrays.copyOf(attributes, Math.max(4, 2 * count));
        }
        Attribute attribute = attributes[count];
        if (attribute == null) {
            attribute = new Attribute(name);
            attributes[count] = attribute;
        }
        attribute.name = name;
        attribute.namespace = "";
        count++;
        return attribute;
    }

    /** False for any declaration that XML has a special rule for, whether it allows it or not. */
    private boolean declare(TagName name, int start) {
        String prefix = name.prefix().isEmpty() ? "" : name.local();
        String uri = text.isPlain() ? names.namespace(buffer.bytes, start, text.length()) : text.string();
        for (int i = open.firstOwn(); i < open.declared(); i++) {
            if (open.prefix(i).equals(prefix)) {
                return false;
            }
        }
        boolean reserved =
                prefix.equals("xml") || prefix.equals("xmlns") || uri.equals(Uris.XML) || uri.equals(Uris.XMLNS);
        if (reserved || (uri.isEmpty() && !prefix.isEmpty()) || open.declared() == MOST_DECLARATIONS) {
            return false;
        }
        open.declare(prefix, uri);
        return true;
    }

    private boolean resolvePrefixes() {
        for (int i = 0; i < count; i++) {
            Attribute attribute = attributes[i];
            String uri = attribute.name.prefix().isEmpty() ? "" : open.namespace(attribute.name.prefix());
            if (uri == null) {
                return false;
            }
            attribute.namespace = uri;
        }
        return true;
    }

    private boolean repeats() {
        long bits = 0;
        for (int i = 0; i < count; i++) {
            long bit = attributes[i].name.bit();
            for (int earlier = 0; (bits & bit) != 0 && earlier < i; earlier++) {
                if (attributes[earlier].name.bit() == bit
                        && local(earlier).equals(local(i))
                        && namespace(earlier).equals(namespace(i))) {
                    return true;
                }
            }
            bits |= bit;
        }
        return false;
    }

    public String namespace() {
        return namespace;
    }

    /** Whether the tag ends its element too. */
    public boolean isEmpty() {
        return empty;
    }

    public int declarationCount() {
        return open.declared() - open.firstOwn();
    }

    public int attributeCount() {
        return count;
    }

    /** Whether some attribute is in a namespace. */
    public boolean hasPrefixedAttributes() {
        return anyPrefixed;
    }

    String prefix(int index) {
        return attributes[index].name.prefix();
    }

    public String local(int index) {
        return attributes[index].name.local();
    }

    public String namespace(int index) {
        return attributes[index].namespace;
    }

    public String value(int index) {
        Attribute attribute = attributes[index];
        return attribute.decoded != null
                ? attribute.decoded
                : TextScanner.latin1(buffer.bytes, attribute.start, attribute.length);
    }

    /** Whether the value is certainly this qualified name, with no prefix. */
    public boolean spells(int index, XmlName name) {
        Attribute attribute = attributes[index];
        return attribute.decoded == null
                && attribute.length == name.token().length()
                && name.token().isAt(buffer.bytes, attribute.start)
                && name.namespace().equals(open.defaultNamespace());
    }

    public void appendValue(int index, Text to) {
        Attribute attribute = attributes[index];
        if (attribute.decoded != null) {
            to.append(attribute.decoded);
        } else {
            to.appendLatin1(buffer.bytes, attribute.start, attribute.length);
        }
    }
}
