package dev.sharpxml.internal.read.scanner;

import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.support.Token;
import org.jspecify.annotations.Nullable;

/**
 * Most elements are leaves such as {@code <City>Oslo</City>}, and the model knows which is likely to come next. Where one
 * lies whole in the buffer, this takes it in one step in place of three events, and never looks its name up.
 */
public final class LeafScanner {
    private final ByteScanner scanner;
    private final ScanBuffer buffer;
    private final TextScanner text;

    // The start tag that peek() found.
    private int tagStart;
    private int localStart;
    private String namespace = "";
    private @Nullable Token prefixed;

    public LeafScanner(ByteScanner scanner) {
        this.scanner = scanner;
        this.buffer = scanner.buffer;
        this.text = scanner.text();
    }

    /** Whether a start tag comes next, after nothing but white space. It is quickest if that has the {@code likely} name. */
    public boolean peek(XmlName likely) {
        if (!scanner.isInContent()) {
            return false;
        }
        byte[] in = buffer.bytes;
        int at = in[buffer.at] == '<' ? buffer.at : buffer.skipSpace(buffer.at);
        if (in[at] != '<' || in[at + 1] == '/' || at - buffer.at > scanner.maxTextLength) {
            return false;
        }
        tagStart = at;
        localStart = at + 1;
        prefixed = null;
        namespace = scanner.open.defaultNamespace();
        return likely.startTag().isAt(in, at) || resolvePrefix();
    }

    private boolean resolvePrefix() {
        TagName name = scanner.names.name(buffer, localStart, scanner.maxNameLength);
        if (name == null || name.role() == TagName.Role.UNPREFIXED) {
            return name != null;
        }
        String uri = scanner.open.namespace(name.prefix());
        if (uri == null || name.role() == TagName.Role.DECLARATION) {
            return false;
        }
        namespace = uri;
        prefixed = name.token();
        localStart += name.localOffset();
        return true;
    }

    /** Whether the tag that {@link #peek} found has this name, and no attributes. */
    public boolean isNamed(XmlName name) {
        Token local = name.token();
        byte[] in = buffer.bytes;
        return local.isAt(in, localStart)
                && in[localStart + local.length()] == '>'
                && name.namespace().equals(namespace);
    }

    /** Passes the element, which {@link #isNamed} so, if it holds only text. Otherwise nothing is consumed. */
    public boolean take(XmlName name) {
        byte[] in = buffer.bytes;
        int textStart = localStart + name.token().length() + 1;
        int endTag = text.text(textStart);
        if (endTag < 0 || text.length() > scanner.maxTextLength || textStart - tagStart - 2 > scanner.maxNameLength) {
            return false;
        }
        int end = endTag + 1 + textStart - tagStart;
        boolean matches = prefixed == null
                ? name.endTag().isAt(in, endTag)
                : end <= buffer.limit && in[endTag + 1] == '/' && prefixed.isAt(in, endTag + 2) && in[end - 1] == '>';
        if (matches) {
            scanner.passLeaf(endTag, end);
        }
        return matches;
    }

    /** The text of the leaf that has been taken. */
    public TextScanner text() {
        return text;
    }
}
