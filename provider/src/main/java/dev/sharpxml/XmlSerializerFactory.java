package dev.sharpxml;

import dev.sharpxml.annotation.XmlNaming;
import dev.sharpxml.internal.introspect.Marks;
import dev.sharpxml.internal.introspect.Rules;
import dev.sharpxml.internal.model.RootMapping;
import dev.sharpxml.internal.support.Types;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes serializers that share one configuration, and keeps them. It is immutable and thread-safe. Nothing else keeps
 * its serializers, so a factory that is dropped takes them with it.
 *
 * <pre>{@code
 * XmlSerializerFactory factory = XmlSerializerFactory.builder()
 *         .namespaces(XmlSerializerNamespaces.none())
 *         .writerSettings(XmlWriterSettings.compact())
 *         .build();
 * String xml = factory.serializer(City.class).toXml(city);
 * }</pre>
 */
public final class XmlSerializerFactory {

    private static final XmlSerializerFactory DEFAULTS = builder().build();

    private final Builder values;
    private final Rules rules;
    private final Map<Type, XmlSerializer<Object>> serializers = new ConcurrentHashMap<>();

    private XmlSerializerFactory(Builder values) {
        this.values = values;
        this.rules = new Rules(
                values.inherited.overrides(),
                values.includes,
                values.defaultNamespace,
                values.naming,
                values.converters,
                values.conventions);
    }

    /** The factory with nothing configured, which {@link XmlSerializer#of(Class)} uses. */
    public static XmlSerializerFactory defaults() {
        return DEFAULTS;
    }

    /** A builder that starts from the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts from this factory's configuration. Overrides given to it win over this factory's. */
    public Builder toBuilder() {
        return values.copy();
    }

    /**
     * The serializer for {@code type}.
     *
     * @throws XmlMappingException if the type cannot be mapped
     */
    @SuppressWarnings("unchecked") // It is made for just that type.
    public <T> XmlSerializer<T> serializer(Class<T> type) {
        return (XmlSerializer<T>) serializer((Type) type);
    }

    /**
     * The serializer for a generic type.
     *
     * @throws XmlMappingException if the type cannot be mapped
     */
    @SuppressWarnings("unchecked") // It is made for just that type.
    public <T> XmlSerializer<T> serializer(TypeRef<T> type) {
        return (XmlSerializer<T>) serializer(type.type());
    }

    /**
     * The serializer for a type that is known only at run time. A wildcard or a variable stands for its bound.
     *
     * @throws XmlMappingException if the type cannot be mapped
     */
    public XmlSerializer<Object> serializer(Type type) {
        XmlSerializer<Object> known = serializers.get(type);
        if (known != null) {
            return known;
        }
        Type canonical = Types.canonical(type);
        known = serializers.get(canonical);
        if (known != null) {
            return known;
        }
        // Mapping runs the user's code, so it is done outside the map's lock. Of two that race, the first is kept.
        XmlSerializer<Object> made = new XmlSerializer<>(this, canonical);
        return Objects.requireNonNullElse(serializers.putIfAbsent(canonical, made), made);
    }

    RootMapping map(Type type, Marks rootMarks) {
        return rules.root(type, rootMarks);
    }

    XmlSerializerNamespaces namespaces() {
        return values.namespaces;
    }

    XmlWriterSettings writerSettings() {
        return values.writerSettings;
    }

    XmlReaderSettings readerSettings() {
        return values.readerSettings;
    }

    /** Collects a configuration. Overrides, includes and converters accumulate; the rest replace. */
    public static final class Builder {

        private final List<Type> includes = new ArrayList<>();
        private final List<XmlConverter<?, ?>> converters = new ArrayList<>();
        private final XmlAttributeOverrides.Builder overrides = XmlAttributeOverrides.builder();
        private XmlAttributeOverrides inherited = XmlAttributeOverrides.none();
        private String defaultNamespace = "";
        private XmlSerializerNamespaces namespaces = XmlSerializerNamespaces.defaults();
        private XmlNaming.Style naming = XmlNaming.Style.PASCAL_CASE;
        private XmlWriterSettings writerSettings = XmlWriterSettings.defaults();
        private XmlReaderSettings readerSettings = XmlReaderSettings.defaults();
        private @Nullable Locale conventions;

        private Builder() {}

        /** Adds overrides. Two that disagree are reported by {@link #build()}. */
        public Builder overrides(XmlAttributeOverrides more) {
            overrides.add(more);
            return this;
        }

        /** Makes types known in every model, as {@code @XmlInclude} and .NET's {@code extraTypes} do. */
        public Builder include(Class<?>... types) {
            includes.addAll(List.of(types));
            return this;
        }

        /** Makes a generic type known in every model, such as a list that an {@code Object} member holds. */
        public Builder include(TypeRef<?> type) {
            includes.add(type.type());
            return this;
        }

        /** Maps the converter's value type through it everywhere. It replaces an earlier one for that type. */
        public Builder converter(XmlConverter<?, ?> converter) {
            converters.add(Objects.requireNonNull(converter));
            return this;
        }

        /** Sets the namespace of a root that has none of its own. */
        public Builder defaultNamespace(String namespace) {
            defaultNamespace = Objects.requireNonNull(namespace);
            return this;
        }

        /** Sets the prefixes that are declared on the root, in place of {@code xsi} and {@code xsd}. */
        public Builder namespaces(XmlSerializerNamespaces prefixes) {
            namespaces = Objects.requireNonNull(prefixes);
            return this;
        }

        /** Sets how members are named where neither their class nor its package says. */
        public Builder naming(XmlNaming.Style style) {
            naming = Objects.requireNonNull(style);
            return this;
        }

        /** Sets how documents are laid out and encoded. */
        public Builder writerSettings(XmlWriterSettings settings) {
            writerSettings = Objects.requireNonNull(settings);
            return this;
        }

        /** Sets how documents are read, and the limits. */
        public Builder readerSettings(XmlReaderSettings settings) {
            readerSettings = Objects.requireNonNull(settings);
            return this;
        }

        /** Maps by the conventions of {@link XDocSerializer} in place of .NET's rules, with numbers in this locale. */
        public Builder conventions(Locale locale) {
            conventions = Objects.requireNonNull(locale);
            return this;
        }

        /**
         * The factory as it is configured now.
         *
         * @throws XmlMappingException if two overrides disagree
         */
        public XmlSerializerFactory build() {
            return new XmlSerializerFactory(copy());
        }

        private Builder copy() {
            Builder copy = new Builder();
            copy.includes.addAll(includes);
            copy.converters.addAll(converters);
            copy.inherited = inherited.overriddenBy(overrides.build());
            copy.defaultNamespace = defaultNamespace;
            copy.namespaces = namespaces;
            copy.naming = naming;
            copy.writerSettings = writerSettings;
            copy.readerSettings = readerSettings;
            copy.conventions = conventions;
            return copy;
        }
    }
}
