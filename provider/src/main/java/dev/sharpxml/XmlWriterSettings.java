package dev.sharpxml;

import dev.sharpxml.internal.support.Encodings;
import dev.sharpxml.internal.support.XmlNames;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How a document is laid out and encoded. Instances are immutable. */
public final class XmlWriterSettings {

    /** What becomes of line breaks and tabs in values, which a parser would otherwise normalise. */
    public enum NewLineHandling {
        /** A line break in text becomes {@link #newLineChars()}; in an attribute, it and a tab become references. */
        REPLACE,
        /** Whatever a parser would change is written as a character reference, so values read back unchanged. */
        ENTITIZE,
        /** They are written as they are. */
        NONE
    }

    /** What becomes of a namespace declaration that an enclosing element has made already. */
    public enum NamespaceHandling {
        /** It is written again. */
        DEFAULT,
        /** It is left out. */
        OMIT_DUPLICATES
    }

    private static final XmlWriterSettings DEFAULTS = builder().build();
    private static final XmlWriterSettings COMPACT =
            builder().indent(false).omitXmlDeclaration(true).build();

    private final Builder values;
    private final String encodingName;

    private XmlWriterSettings(Builder values) {
        this.values = values;
        this.encodingName = Encodings.label(values.encoding);
    }

    /** UTF-8 with a declaration, indented by two spaces, with {@code \n} between lines. */
    public static XmlWriterSettings defaults() {
        return DEFAULTS;
    }

    /** No declaration and no indentation, as ASP.NET writes. */
    public static XmlWriterSettings compact() {
        return COMPACT;
    }

    /** A builder that starts from the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these settings. */
    public Builder toBuilder() {
        return values.copy();
    }

    /** The name that the declaration gives the encoding, as .NET spells it: {@code utf-8}, {@code shift_jis}. */
    public String encodingName() {
        return encodingName;
    }

    /** The encoding; UTF-8 by default. A character that it lacks is written as a reference. */
    public Charset encoding() {
        return values.encoding;
    }

    /** Whether Unicode bytes start with a byte-order mark. {@code UTF_16}, which has no byte order, always does. */
    public boolean byteOrderMark() {
        return values.byteOrderMark;
    }

    /** Whether each element starts a line; true by default. */
    public boolean indent() {
        return values.indent;
    }

    /** One level of indentation; two spaces by default. */
    public String indentChars() {
        return values.indentChars;
    }

    /** What ends a line; {@code \n} by default, on every platform. */
    public String newLineChars() {
        return values.newLineChars;
    }

    /** What becomes of line breaks and tabs in values; {@code ENTITIZE} by default. */
    public NewLineHandling newLineHandling() {
        return values.newLineHandling;
    }

    /** Whether each attribute starts a line, when indenting. A namespace declaration never does. */
    public boolean newLineOnAttributes() {
        return values.newLineOnAttributes;
    }

    /** Whether the XML declaration is left out. */
    public boolean omitXmlDeclaration() {
        return values.omitXmlDeclaration;
    }

    /** What becomes of a repeated namespace declaration. */
    public NamespaceHandling namespaceHandling() {
        return values.namespaceHandling;
    }

    /** Whether a character that XML 1.0 forbids is an error, as by default, or is written as a reference. */
    public boolean checkCharacters() {
        return values.checkCharacters;
    }

    /** Whether the stream or writer is closed once the document is whole. */
    public boolean closeOutput() {
        return values.closeOutput;
    }

    /** How deep elements may nest; 500 by default. */
    public int maxDepth() {
        return values.maxDepth;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof XmlWriterSettings that && values.asMap().equals(that.values.asMap());
    }

    @Override
    public int hashCode() {
        return values.asMap().hashCode();
    }

    @Override
    public String toString() {
        return "XmlWriterSettings" + values.asMap();
    }

    /** Collects settings. Each method sets what the getter of its name describes. */
    public static final class Builder {

        private Charset encoding = StandardCharsets.UTF_8;
        private boolean byteOrderMark;
        private boolean indent = true;
        private String indentChars = "  ";
        private String newLineChars = "\n";
        private NewLineHandling newLineHandling = NewLineHandling.ENTITIZE;
        private boolean newLineOnAttributes;
        private boolean omitXmlDeclaration;
        private NamespaceHandling namespaceHandling = NamespaceHandling.DEFAULT;
        private boolean checkCharacters = true;
        private boolean closeOutput;
        private int maxDepth = 500;

        private Builder() {}

        /** Sets {@link XmlWriterSettings#encoding()}. */
        public Builder encoding(Charset encoding) {
            this.encoding = writable(encoding);
            return this;
        }

        /** Sets {@link XmlWriterSettings#byteOrderMark()}. */
        public Builder byteOrderMark(boolean byteOrderMark) {
            this.byteOrderMark = byteOrderMark;
            return this;
        }

        /** Sets {@link XmlWriterSettings#indent()}. */
        public Builder indent(boolean indent) {
            this.indent = indent;
            return this;
        }

        /** Sets {@link XmlWriterSettings#indentChars()}. */
        public Builder indentChars(String indentChars) {
            this.indentChars = noMarkup(indentChars);
            return this;
        }

        /** Sets {@link XmlWriterSettings#newLineChars()}. */
        public Builder newLineChars(String newLineChars) {
            this.newLineChars = whiteSpace(newLineChars);
            return this;
        }

        /** Sets {@link XmlWriterSettings#newLineHandling()}. */
        public Builder newLineHandling(NewLineHandling newLineHandling) {
            this.newLineHandling = Objects.requireNonNull(newLineHandling);
            return this;
        }

        /** Sets {@link XmlWriterSettings#newLineOnAttributes()}. */
        public Builder newLineOnAttributes(boolean newLineOnAttributes) {
            this.newLineOnAttributes = newLineOnAttributes;
            return this;
        }

        /** Sets {@link XmlWriterSettings#omitXmlDeclaration()}. */
        public Builder omitXmlDeclaration(boolean omitXmlDeclaration) {
            this.omitXmlDeclaration = omitXmlDeclaration;
            return this;
        }

        /** Sets {@link XmlWriterSettings#namespaceHandling()}. */
        public Builder namespaceHandling(NamespaceHandling namespaceHandling) {
            this.namespaceHandling = Objects.requireNonNull(namespaceHandling);
            return this;
        }

        /** Sets {@link XmlWriterSettings#checkCharacters()}. */
        public Builder checkCharacters(boolean checkCharacters) {
            this.checkCharacters = checkCharacters;
            return this;
        }

        /** Sets {@link XmlWriterSettings#closeOutput()}. */
        public Builder closeOutput(boolean closeOutput) {
            this.closeOutput = closeOutput;
            return this;
        }

        /** Sets {@link XmlWriterSettings#maxDepth()}. */
        public Builder maxDepth(int maxDepth) {
            this.maxDepth = Limits.positive("maxDepth", maxDepth);
            return this;
        }

        private Builder copy() {
            Builder copy = new Builder();
            copy.encoding = encoding;
            copy.byteOrderMark = byteOrderMark;
            copy.indent = indent;
            copy.indentChars = indentChars;
            copy.newLineChars = newLineChars;
            copy.newLineHandling = newLineHandling;
            copy.newLineOnAttributes = newLineOnAttributes;
            copy.omitXmlDeclaration = omitXmlDeclaration;
            copy.namespaceHandling = namespaceHandling;
            copy.checkCharacters = checkCharacters;
            copy.closeOutput = closeOutput;
            copy.maxDepth = maxDepth;
            return copy;
        }

        private Map<String, @Nullable Object> asMap() {
            Map<String, @Nullable Object> all = new LinkedHashMap<>();
            all.put("encoding", encoding);
            all.put("byteOrderMark", byteOrderMark);
            all.put("indent", indent);
            all.put("indentChars", indentChars);
            all.put("newLineChars", newLineChars);
            all.put("newLineHandling", newLineHandling);
            all.put("newLineOnAttributes", newLineOnAttributes);
            all.put("omitXmlDeclaration", omitXmlDeclaration);
            all.put("namespaceHandling", namespaceHandling);
            all.put("checkCharacters", checkCharacters);
            all.put("closeOutput", closeOutput);
            all.put("maxDepth", maxDepth);
            return all;
        }

        /**
         * The settings as they stand now.
         *
         * @throws IllegalArgumentException if attributes start lines, and what would part them is not white space
         */
        public XmlWriterSettings build() {
            String between = newLineChars + indentChars;
            if (indent
                    && newLineOnAttributes
                    && (between.isEmpty() || !between.chars().allMatch(XmlNames::isSpace))) {
                throw new IllegalArgumentException(
                        "With newLineOnAttributes, newLineChars and indentChars must be white space, and not both empty");
            }
            return new XmlWriterSettings(copy());
        }

        private static String whiteSpace(String chars) {
            if (!chars.chars().allMatch(XmlNames::isSpace)) {
                throw new IllegalArgumentException("newLineChars must be white space");
            }
            return chars;
        }

        private static String noMarkup(String chars) {
            if (chars.chars().anyMatch(c -> "<>&".indexOf(c) >= 0 || (c < ' ' && !XmlNames.isSpace(c)) || c > '~')) {
                throw new IllegalArgumentException("indentChars must be ASCII, and cannot hold markup");
            }
            return chars;
        }

        private static Charset writable(Charset charset) {
            if (!charset.canEncode()) {
                throw new IllegalArgumentException(charset + " cannot be written");
            }
            return charset;
        }
    }
}
