package dev.sharpxml;

import dev.sharpxml.internal.support.Encodings;
import dev.sharpxml.internal.support.XmlNames;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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

    /** No declaration and no indentation. */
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

    /** Whether each attribute starts a line, when indenting. A namespace declaration does so only in a dialect. */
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

    /** The .NET whose spelling of prefixes, numbers and empty text is followed; none by default. */
    public @Nullable DotNet dialect() {
        return values.dialect;
    }

    /** The zone in which a time is seen if it needs an offset or a date and has none of its own; UTC by default. */
    public ZoneId zone() {
        return values.zone;
    }

    /** These settings, with those of {@code base} wherever nothing has been set. */
    XmlWriterSettings over(Builder base) {
        return values.over(base).build();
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
        private @Nullable DotNet dialect;
        private ZoneId zone = ZoneOffset.UTC;

        /** The settings that have been set, if only to their defaults. */
        private final Set<String> given = new HashSet<>();

        private Builder() {}

        /** Sets {@link XmlWriterSettings#encoding()}. */
        public Builder encoding(Charset encoding) {
            this.encoding = writable(encoding);
            return given("encoding");
        }

        /** Sets {@link XmlWriterSettings#byteOrderMark()}. */
        public Builder byteOrderMark(boolean byteOrderMark) {
            this.byteOrderMark = byteOrderMark;
            return given("byteOrderMark");
        }

        /** Sets {@link XmlWriterSettings#indent()}. */
        public Builder indent(boolean indent) {
            this.indent = indent;
            return given("indent");
        }

        /** Sets {@link XmlWriterSettings#indentChars()}. */
        public Builder indentChars(String indentChars) {
            this.indentChars = noMarkup(indentChars);
            return given("indentChars");
        }

        /** Sets {@link XmlWriterSettings#newLineChars()}. */
        public Builder newLineChars(String newLineChars) {
            this.newLineChars = whiteSpace(newLineChars);
            return given("newLineChars");
        }

        /** Sets {@link XmlWriterSettings#newLineHandling()}. */
        public Builder newLineHandling(NewLineHandling newLineHandling) {
            this.newLineHandling = Objects.requireNonNull(newLineHandling);
            return given("newLineHandling");
        }

        /** Sets {@link XmlWriterSettings#newLineOnAttributes()}. */
        public Builder newLineOnAttributes(boolean newLineOnAttributes) {
            this.newLineOnAttributes = newLineOnAttributes;
            return given("newLineOnAttributes");
        }

        /** Sets {@link XmlWriterSettings#omitXmlDeclaration()}. */
        public Builder omitXmlDeclaration(boolean omitXmlDeclaration) {
            this.omitXmlDeclaration = omitXmlDeclaration;
            return given("omitXmlDeclaration");
        }

        /** Sets {@link XmlWriterSettings#namespaceHandling()}. */
        public Builder namespaceHandling(NamespaceHandling namespaceHandling) {
            this.namespaceHandling = Objects.requireNonNull(namespaceHandling);
            return given("namespaceHandling");
        }

        /** Sets {@link XmlWriterSettings#checkCharacters()}. */
        public Builder checkCharacters(boolean checkCharacters) {
            this.checkCharacters = checkCharacters;
            return given("checkCharacters");
        }

        /** Sets {@link XmlWriterSettings#closeOutput()}. */
        public Builder closeOutput(boolean closeOutput) {
            this.closeOutput = closeOutput;
            return given("closeOutput");
        }

        /** Sets {@link XmlWriterSettings#maxDepth()}. */
        public Builder maxDepth(int maxDepth) {
            this.maxDepth = Limits.positive("maxDepth", maxDepth);
            return given("maxDepth");
        }

        /** Sets {@link XmlWriterSettings#dialect()}. No other setting changes. */
        public Builder dialect(@Nullable DotNet dialect) {
            this.dialect = dialect;
            return given("dialect");
        }

        /** Sets {@link XmlWriterSettings#zone()}. */
        public Builder zone(ZoneId zone) {
            this.zone = Objects.requireNonNull(zone);
            return given("zone");
        }

        private Builder given(String setting) {
            given.add(setting);
            return this;
        }

        private Builder source(String setting, Builder base) {
            return given.contains(setting) ? this : base;
        }

        private Builder copy() {
            return over(this);
        }

        /** A copy that takes from {@code base} what has not been set here. */
        private Builder over(Builder base) {
            Builder copy = new Builder();
            copy.given.addAll(given);
            copy.encoding = source("encoding", base).encoding;
            copy.byteOrderMark = source("byteOrderMark", base).byteOrderMark;
            copy.indent = source("indent", base).indent;
            copy.indentChars = source("indentChars", base).indentChars;
            copy.newLineChars = source("newLineChars", base).newLineChars;
            copy.newLineHandling = source("newLineHandling", base).newLineHandling;
            copy.newLineOnAttributes = source("newLineOnAttributes", base).newLineOnAttributes;
            copy.omitXmlDeclaration = source("omitXmlDeclaration", base).omitXmlDeclaration;
            copy.namespaceHandling = source("namespaceHandling", base).namespaceHandling;
            copy.checkCharacters = source("checkCharacters", base).checkCharacters;
            copy.closeOutput = source("closeOutput", base).closeOutput;
            copy.maxDepth = source("maxDepth", base).maxDepth;
            copy.dialect = source("dialect", base).dialect;
            copy.zone = source("zone", base).zone;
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
            all.put("dialect", dialect);
            all.put("zone", zone);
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
