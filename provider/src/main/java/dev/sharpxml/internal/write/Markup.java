package dev.sharpxml.internal.write;

import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.CompactScalar;
import dev.sharpxml.internal.scalar.PrimitiveScalar;
import dev.sharpxml.internal.scalar.ValueRules;
import dev.sharpxml.internal.support.Dom;
import dev.sharpxml.internal.support.Token;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/**
 * Where tags and text go: bytes, StAX or DOM. Prefixes have been decided by the time they get here, and a null prefix
 * is none. The whole-element methods exist so that bytes can be written in one step.
 */
abstract class Markup {
    final ValueRules rules;

    Markup(ValueRules rules) {
        this.rules = rules;
    }

    abstract void startTag(@Nullable Token prefix, XmlName name);

    abstract void namespace(@Nullable Token prefix, String uri);

    abstract void attribute(@Nullable Token prefix, XmlName name, String value);

    /** Even empty text counts as content, and so gives the element an end tag. */
    abstract void text(String text);

    /** Gives an element that is empty an end tag, where that can be told from none. */
    void fullEndTag() {
        text("");
    }

    abstract void cdata(String text);

    abstract void comment(String text);

    abstract void instruction(String target, String data);

    abstract void endTag(@Nullable Token prefix, XmlName name);

    void attribute(@Nullable Token prefix, XmlName name, CompactScalar scalar, Object value) {
        attribute(prefix, name, scalar.format(value, rules));
    }

    /** A {@code declaration} that has been spelt out beforehand, and needs no escaping. */
    void namespace(Token prefix, String uri, Token declaration) {
        namespace(prefix, uri);
    }

    /** An attribute whose value is a qualified name. */
    void attribute(@Nullable Token prefix, XmlName name, @Nullable Token valuePrefix, XmlName value) {
        attribute(prefix, name, Dom.qualified(text(valuePrefix), value.local()));
    }

    void attributeOfBits(@Nullable Token prefix, XmlName name, PrimitiveScalar scalar, long bits) {
        attribute(prefix, name, scalar, scalar.box(bits));
    }

    /** {@code text} is not empty. */
    void element(@Nullable Token prefix, XmlName name, String text) {
        startTag(prefix, name);
        text(text);
        endTag(prefix, name);
    }

    void element(@Nullable Token prefix, XmlName name, CompactScalar scalar, Object value) {
        element(prefix, name, scalar.format(value, rules));
    }

    /** {@code text} is not empty, and needs no escaping. */
    void element(@Nullable Token prefix, XmlName name, Token text) {
        element(prefix, name, text.text());
    }

    void elementOfBits(@Nullable Token prefix, XmlName name, PrimitiveScalar scalar, long bits) {
        element(prefix, name, scalar, scalar.box(bits));
    }

    void text(CompactScalar scalar, Object value) {
        text(scalar.format(value, rules));
    }

    /** {@code bytes} are not empty. */
    void base64(byte[] bytes) {
        text(Base64.getEncoder().encodeToString(bytes));
    }

    /** Sends on what is left, once the root has ended. */
    void finish() {}

    /** Whether the larger document that this goes into has a use of its own for {@code prefix}. */
    boolean isTaken(String prefix) {
        return false;
    }

    static String text(@Nullable Token prefix) {
        return prefix == null ? "" : prefix.text();
    }
}
