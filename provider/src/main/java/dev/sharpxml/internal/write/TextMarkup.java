package dev.sharpxml.internal.write;

import dev.sharpxml.internal.dotnet.Behavior;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.Base64Scalar;
import dev.sharpxml.internal.scalar.CompactScalar;
import dev.sharpxml.internal.scalar.PrimitiveScalar;
import dev.sharpxml.internal.support.Token;
import org.jspecify.annotations.Nullable;

/** Lays markup out as .NET's writer does. */
final class TextMarkup extends Markup {

    private static final Token XMLNS = new Token("xmlns");

    /** Room for the brackets, slashes, colons and quotes around the names of one element or attribute. */
    private static final int PUNCTUATION = 12;

    /** How many bytes are printed at a time: a multiple of three. */
    private static final int BASE64_PART = 3 * 1024;

    private final Utf8Buffer buffer;
    private final Layout layout;
    private final boolean attributesOnLines;

    private int depth;
    private boolean inStartTag;

    /** The depth from which nothing is indented, because text has been written there; -1 if nothing ever is. */
    private int plainFrom;

    TextMarkup(Utf8Buffer buffer, Layout layout) {
        super(layout.rules);
        this.buffer = buffer;
        this.layout = layout;
        this.attributesOnLines = layout.settings.indent() && layout.settings.newLineOnAttributes();
        this.plainFrom = layout.settings.indent() ? Integer.MAX_VALUE : -1;
    }

    @Override
    void startTag(@Nullable Token prefix, XmlName name) {
        byte[] out = beforeNode(size(prefix, name));
        out[buffer.at] = '<';
        buffer.at = name(prefix, name, out, buffer.at + 1);
        inStartTag = true;
        depth++;
    }

    @Override
    void endTag(@Nullable Token prefix, XmlName name) {
        if (inStartTag) {
            byte[] out = buffer.reserve(3);
            out[buffer.at++] = ' ';
            out[buffer.at++] = '/';
            out[buffer.at++] = '>';
            inStartTag = false;
        } else {
            if (depth < plainFrom) {
                buffer.put(layout.line(depth - 1));
            }
            byte[] out = buffer.reserve(size(prefix, name));
            buffer.at = close(prefix, name, out, buffer.at);
        }
        if (depth-- == plainFrom) {
            plainFrom = Integer.MAX_VALUE;
        }
    }

    @Override
    void element(@Nullable Token prefix, XmlName name, String text) {
        int size = size(prefix, name);
        byte[] out = beforeNode(2 * size + Utf8Buffer.LONG_TEXT);
        int at = open(prefix, name, out, buffer.at);
        int copied = Utf8Buffer.copyShort(text, layout.specialInText, out, at);
        at += copied;
        if (copied < text.length()) {
            buffer.at = at;
            buffer.escapeFrom(copied, text, layout.specialInText);
            out = buffer.reserve(size);
            at = buffer.at;
        }
        buffer.at = close(prefix, name, out, at);
    }

    @Override
    void element(@Nullable Token prefix, XmlName name, CompactScalar scalar, Object value) {
        byte[] out = beforeNode(2 * size(prefix, name) + CompactScalar.LONGEST);
        buffer.at = close(prefix, name, out, scalar.print(value, rules, out, open(prefix, name, out, buffer.at)));
    }

    @Override
    void element(@Nullable Token prefix, XmlName name, Token text) {
        byte[] out = beforeNode(2 * size(prefix, name) + text.length());
        buffer.at = close(prefix, name, out, text.copyTo(out, open(prefix, name, out, buffer.at)));
    }

    @Override
    void elementOfBits(@Nullable Token prefix, XmlName name, PrimitiveScalar scalar, long bits) {
        byte[] out = beforeNode(2 * size(prefix, name) + CompactScalar.LONGEST);
        buffer.at = close(prefix, name, out, scalar.printBits(bits, rules, out, open(prefix, name, out, buffer.at)));
    }

    @Override
    void namespace(Token prefix, String uri, Token declaration) {
        beforeDeclaration();
        buffer.put(declaration);
    }

    private void beforeDeclaration() {
        if (attributesOnLines && rules.has(Behavior.DECLARATIONS_ON_LINES)) {
            buffer.put(layout.line(depth));
        } else {
            buffer.put(' ');
        }
    }

    @Override
    void namespace(@Nullable Token prefix, String uri) {
        beforeDeclaration();
        buffer.put(XMLNS);
        if (prefix != null) {
            buffer.put(':');
            buffer.put(prefix);
        }
        buffer.put('=');
        buffer.put('"');
        buffer.escape(uri, layout.specialInAttribute);
        buffer.put('"');
    }

    @Override
    void attribute(@Nullable Token prefix, XmlName name, String value) {
        byte[] out = beforeValue(prefix, name);
        int copied = Utf8Buffer.copyShort(value, layout.specialInAttribute, out, buffer.at);
        buffer.at += copied;
        if (copied < value.length()) {
            buffer.escapeFrom(copied, value, layout.specialInAttribute);
            out = buffer.reserve(1);
        }
        afterValue(out, buffer.at);
    }

    @Override
    void attribute(@Nullable Token prefix, XmlName name, CompactScalar scalar, Object value) {
        byte[] out = beforeValue(prefix, name);
        afterValue(out, scalar.print(value, rules, out, buffer.at));
    }

    @Override
    void attribute(@Nullable Token prefix, XmlName name, @Nullable Token valuePrefix, XmlName value) {
        beforeValue(prefix, name);
        byte[] out = buffer.reserve(size(valuePrefix, value));
        afterValue(out, name(valuePrefix, value, out, buffer.at));
    }

    @Override
    void attributeOfBits(@Nullable Token prefix, XmlName name, PrimitiveScalar scalar, long bits) {
        byte[] out = beforeValue(prefix, name);
        afterValue(out, scalar.printBits(bits, rules, out, buffer.at));
    }

    @Override
    void text(String text) {
        beforeText();
        buffer.escape(text, layout.specialInText);
    }

    @Override
    void text(CompactScalar scalar, Object value) {
        beforeText();
        byte[] out = buffer.reserve(CompactScalar.LONGEST);
        buffer.at = scalar.print(value, rules, out, buffer.at);
    }

    @Override
    void base64(byte[] bytes) {
        beforeText();
        for (int from = 0, count; from < bytes.length; from += count) {
            count = Math.min(BASE64_PART, bytes.length - from);
            byte[] out = buffer.reserve(BASE64_PART / 3 * 4);
            buffer.at = Base64Scalar.print(bytes, from, from + count, out, buffer.at);
        }
    }

    @Override
    void fullEndTag() {
        if (rules.has(Behavior.EMPTY_ELEMENTS_ARE_INDENTED)) {
            endStartTag();
        } else {
            super.fullEndTag();
        }
    }

    @Override
    void cdata(String text) {
        beforeText();
        buffer.cdata(text);
    }

    @Override
    void comment(String text) {
        beforeNode(0);
        buffer.put("<!--" + text + "-->");
    }

    @Override
    void instruction(String target, String data) {
        beforeNode(0);
        buffer.put("<?" + target + " " + data + "?>");
    }

    @Override
    void finish() {
        buffer.finish();
    }

    /** Ends the parent's start tag, starts a line, and makes room for {@code size} more bytes. */
    private byte[] beforeNode(int size) {
        if (depth < plainFrom && depth > 0) {
            endStartTag();
            buffer.put(layout.line(depth));
            return buffer.reserve(size);
        }
        byte[] out = buffer.reserve(size + 1);
        if (inStartTag) {
            out[buffer.at++] = '>';
            inStartTag = false;
        }
        return out;
    }

    private void beforeText() {
        endStartTag();
        plainFrom = Math.min(plainFrom, depth);
    }

    private void endStartTag() {
        if (inStartTag) {
            buffer.put('>');
            inStartTag = false;
        }
    }

    /** Writes up to the opening quote, and makes room for a compact value or a short text. */
    private byte[] beforeValue(@Nullable Token prefix, XmlName name) {
        if (attributesOnLines) {
            buffer.put(layout.line(depth));
        }
        byte[] out = buffer.reserve(size(prefix, name) + CompactScalar.LONGEST);
        int at = buffer.at;
        if (!attributesOnLines) {
            out[at++] = ' ';
        }
        at = name(prefix, name, out, at);
        out[at] = '=';
        out[at + 1] = '"';
        buffer.at = at + 2;
        return out;
    }

    private void afterValue(byte[] out, int end) {
        out[end] = '"';
        buffer.at = end + 1;
    }

    private static int size(@Nullable Token prefix, XmlName name) {
        return name.startTag().length() + (prefix == null ? PUNCTUATION : prefix.length() + PUNCTUATION);
    }

    private static int open(@Nullable Token prefix, XmlName name, byte[] out, int at) {
        if (prefix == null) {
            return name.startTag().copyTo(out, at);
        }
        out[at] = '<';
        int end = name(prefix, name, out, at + 1);
        out[end] = '>';
        return end + 1;
    }

    private static int close(@Nullable Token prefix, XmlName name, byte[] out, int at) {
        if (prefix == null) {
            return name.endTag().copyTo(out, at);
        }
        out[at] = '<';
        out[at + 1] = '/';
        int end = name(prefix, name, out, at + 2);
        out[end] = '>';
        return end + 1;
    }

    private static int name(@Nullable Token prefix, XmlName name, byte[] out, int at) {
        if (prefix == null) {
            return name.token().copyTo(out, at);
        }
        int colon = prefix.copyTo(out, at);
        out[colon] = ':';
        return name.token().copyTo(out, colon + 1);
    }
}
