package dev.sharpxml;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.validation.Schema;
import org.jspecify.annotations.Nullable;

/** How forgiving the reader is, and how much it will take. Instances are immutable. */
public final class XmlReaderSettings {

    private static final XmlReaderSettings DEFAULTS = builder().build();

    private final Builder values;

    private XmlReaderSettings(Builder values) {
        this.values = values;
    }

    /** Forgiving of harmless slips, with every limit on. */
    public static XmlReaderSettings defaults() {
        return DEFAULTS;
    }

    /** A builder that starts from the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from these settings. */
    public Builder toBuilder() {
        return values.copy();
    }

    /** Whether only what XML and XSD allow is read, and an unknown node is an error; false by default. */
    public boolean strict() {
        return values.strict;
    }

    /** Whether a reference to a control character, such as <code>&amp;#x1F;</code>, is an error; true by default. */
    public boolean checkCharacters() {
        return values.checkCharacters;
    }

    /** The zone that joins times with an offset to times without one; UTC by default. */
    public ZoneId zone() {
        return values.zone;
    }

    /** Who is told of each node that is skipped, on the thread that reads; nobody by default. */
    public @Nullable Consumer<XmlUnknownNode> unknownNodeListener() {
        return values.unknownNodeListener;
    }

    /** A schema that documents must satisfy as they are read; none by default. */
    public @Nullable Schema schema() {
        return values.schema;
    }

    /**
     * Whether plain, well-formed UTF-8 is read by a scanner of our own, which is faster; true by
     * default. If not, Woodstox parses everything. The values and the errors are the same either way.
     */
    public boolean fastPath() {
        return values.fastPath;
    }

    /** How deep elements may nest; 500 by default. */
    public int maxDepth() {
        return values.maxDepth;
    }

    /** The most bytes, or characters from a reader, in a document or a streamed item; 100 MB by default. */
    public long maxDocumentSize() {
        return values.maxDocumentSize;
    }

    /** The most elements in a document or a streamed item; 5 million by default. */
    public long maxElements() {
        return values.maxElements;
    }

    /** The most characters in a text, an attribute value or a comment; 20 million by default. */
    public int maxTextLength() {
        return values.maxTextLength;
    }

    /** The most attributes on an element, namespace declarations included; 1,000 by default. */
    public int maxAttributes() {
        return values.maxAttributes;
    }

    /** The most characters in a name or a prefix; 1,000 by default. */
    public int maxNameLength() {
        return values.maxNameLength;
    }

    /** The most digits in a number, with those that its exponent stands for; 1,000 by default. */
    public int maxNumberDigits() {
        return values.maxNumberDigits;
    }

    /** These settings, with those of {@code base} wherever nothing has been set. */
    XmlReaderSettings over(Builder base) {
        return values.over(base).build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof XmlReaderSettings that && values.asMap().equals(that.values.asMap());
    }

    @Override
    public int hashCode() {
        return values.asMap().hashCode();
    }

    @Override
    public String toString() {
        return "XmlReaderSettings" + values.asMap();
    }

    /** Collects settings. Each method sets what the getter of its name describes. A limit must be positive. */
    public static final class Builder {

        private boolean strict;
        private boolean checkCharacters = true;
        private ZoneId zone = ZoneOffset.UTC;
        private @Nullable Consumer<XmlUnknownNode> unknownNodeListener;
        private @Nullable Schema schema;
        private boolean fastPath = true;
        private int maxDepth = 500;
        private long maxDocumentSize = 100L * 1024 * 1024;
        private long maxElements = 5_000_000;
        private int maxTextLength = 20_000_000;
        private int maxAttributes = 1_000;
        private int maxNameLength = 1_000;
        private int maxNumberDigits = 1_000;

        /** The settings that have been set, if only to their defaults. */
        private final Set<String> given = new HashSet<>();

        private Builder() {}

        /** Sets {@link XmlReaderSettings#strict()}. */
        public Builder strict(boolean strict) {
            this.strict = strict;
            return given("strict");
        }

        /** Sets {@link XmlReaderSettings#checkCharacters()}. */
        public Builder checkCharacters(boolean checkCharacters) {
            this.checkCharacters = checkCharacters;
            return given("checkCharacters");
        }

        /** Sets {@link XmlReaderSettings#zone()}. */
        public Builder zone(ZoneId zone) {
            this.zone = Objects.requireNonNull(zone);
            return given("zone");
        }

        /** Sets {@link XmlReaderSettings#unknownNodeListener()}. */
        public Builder unknownNodeListener(@Nullable Consumer<XmlUnknownNode> unknownNodeListener) {
            this.unknownNodeListener = unknownNodeListener;
            return given("unknownNodeListener");
        }

        /** Sets {@link XmlReaderSettings#schema()}. */
        public Builder schema(@Nullable Schema schema) {
            this.schema = schema;
            return given("schema");
        }

        /** Sets {@link XmlReaderSettings#fastPath()}. */
        public Builder fastPath(boolean fastPath) {
            this.fastPath = fastPath;
            return given("fastPath");
        }

        /** Sets {@link XmlReaderSettings#maxDepth()}. */
        public Builder maxDepth(int maxDepth) {
            this.maxDepth = Limits.positive("maxDepth", maxDepth);
            return given("maxDepth");
        }

        /** Sets {@link XmlReaderSettings#maxDocumentSize()}. */
        public Builder maxDocumentSize(long maxDocumentSize) {
            this.maxDocumentSize = Limits.positive("maxDocumentSize", maxDocumentSize);
            return given("maxDocumentSize");
        }

        /** Sets {@link XmlReaderSettings#maxElements()}. */
        public Builder maxElements(long maxElements) {
            this.maxElements = Limits.positive("maxElements", maxElements);
            return given("maxElements");
        }

        /** Sets {@link XmlReaderSettings#maxTextLength()}. */
        public Builder maxTextLength(int maxTextLength) {
            this.maxTextLength = Limits.positive("maxTextLength", maxTextLength);
            return given("maxTextLength");
        }

        /** Sets {@link XmlReaderSettings#maxAttributes()}. */
        public Builder maxAttributes(int maxAttributes) {
            this.maxAttributes = Limits.positive("maxAttributes", maxAttributes);
            return given("maxAttributes");
        }

        /** Sets {@link XmlReaderSettings#maxNameLength()}. */
        public Builder maxNameLength(int maxNameLength) {
            this.maxNameLength = Limits.positive("maxNameLength", maxNameLength);
            return given("maxNameLength");
        }

        /** Sets {@link XmlReaderSettings#maxNumberDigits()}. */
        public Builder maxNumberDigits(int maxNumberDigits) {
            this.maxNumberDigits = Limits.positive("maxNumberDigits", maxNumberDigits);
            return given("maxNumberDigits");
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
            copy.strict = source("strict", base).strict;
            copy.checkCharacters = source("checkCharacters", base).checkCharacters;
            copy.zone = source("zone", base).zone;
            copy.unknownNodeListener = source("unknownNodeListener", base).unknownNodeListener;
            copy.schema = source("schema", base).schema;
            copy.fastPath = source("fastPath", base).fastPath;
            copy.maxDepth = source("maxDepth", base).maxDepth;
            copy.maxDocumentSize = source("maxDocumentSize", base).maxDocumentSize;
            copy.maxElements = source("maxElements", base).maxElements;
            copy.maxTextLength = source("maxTextLength", base).maxTextLength;
            copy.maxAttributes = source("maxAttributes", base).maxAttributes;
            copy.maxNameLength = source("maxNameLength", base).maxNameLength;
            copy.maxNumberDigits = source("maxNumberDigits", base).maxNumberDigits;
            return copy;
        }

        private Map<String, @Nullable Object> asMap() {
            Map<String, @Nullable Object> all = new LinkedHashMap<>();
            all.put("strict", strict);
            all.put("checkCharacters", checkCharacters);
            all.put("zone", zone);
            all.put("unknownNodeListener", unknownNodeListener);
            all.put("schema", schema);
            all.put("fastPath", fastPath);
            all.put("maxDepth", maxDepth);
            all.put("maxDocumentSize", maxDocumentSize);
            all.put("maxElements", maxElements);
            all.put("maxTextLength", maxTextLength);
            all.put("maxAttributes", maxAttributes);
            all.put("maxNameLength", maxNameLength);
            all.put("maxNumberDigits", maxNumberDigits);
            return all;
        }

        /** The settings as they stand now. */
        public XmlReaderSettings build() {
            return new XmlReaderSettings(copy());
        }
    }
}
