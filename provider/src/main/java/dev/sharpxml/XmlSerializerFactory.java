package dev.sharpxml;

import dev.sharpxml.annotation.XmlNaming;
import dev.sharpxml.internal.access.Proxies;
import dev.sharpxml.internal.dotnet.Behaviors;
import dev.sharpxml.internal.introspect.Marks;
import dev.sharpxml.internal.introspect.Rules;
import dev.sharpxml.internal.model.RootMapping;
import dev.sharpxml.internal.support.Types;
import java.io.NotSerializableException;
import java.io.Serial;
import java.io.Serializable;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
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
public final class XmlSerializerFactory implements Serializable {
    @Serial
    private static final long serialVersionUID = 1L;

    private static final XmlSerializerFactory DEFAULTS = builder().build();

    private final transient Builder values;
    private final transient Rules rules;
    private final transient @Nullable Serializable source;
    private final transient Map<Type, XmlSerializer<Object>> serializers = new ConcurrentHashMap<>();

    private XmlSerializerFactory(Builder values, @Nullable Serializable source) {
        this.source = source;
        this.values = values;
        this.rules = new Rules(
                values.inherited.overrides(),
                values.includes,
                values.defaultNamespace,
                values.naming,
                values.converters,
                values.conventions,
                Behaviors.of(mappingLike(), null));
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
        Type canonical = type instanceof Class<?> plain ? mappedClass(plain) : Types.canonical(type);
        known = serializers.get(canonical);
        if (known != null) {
            return known;
        }
        // Mapping runs the user's code, so it is done outside the map's lock. Of two that race, the first is kept.
        XmlSerializer<Object> made = new XmlSerializer<>(this, canonical);
        return Objects.requireNonNullElse(serializers.putIfAbsent(canonical, made), made);
    }

    /** The .NET that this factory's serializers write and read like, if any. */
    public @Nullable DotNet like() {
        return values.like;
    }

    /** No .NET has convention mode, so that takes only the settings of one. */
    @Nullable
    DotNet mappingLike() {
        return values.conventions == null ? values.like : null;
    }

    /** A proxy stands for the class that it extends. So does an anonymous class, but in convention mode. */
    private Class<?> mappedClass(Class<?> type) {
        return values.conventions == null ? Proxies.mappedClass(type) : Proxies.withoutGenerated(type);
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

    /**
     * Writes the way to get this factory again.
     *
     * @return that way
     * @throws NotSerializableException if there is none
     */
    @Serial
    private Object writeReplace() throws NotSerializableException {
        if (source == null && !equals(DEFAULTS)) {
            throw new NotSerializableException(
                    "An XmlSerializerFactory needs restoredBy(...) on its builder. Add that, or make the field transient");
        }
        return new SerializedForms.Factory(source);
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
        private @Nullable DotNet like;
        private @Nullable Serializable source;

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

        /**
         * Writes and reads as {@code dotNet} does, with its settings. Of the writer's and the reader's settings, only
         * those that have been set on their builders then count, so one can be changed alone:
         *
         * <pre>{@code
         * builder.like(DotNet.WEB_API).writerSettings(XmlWriterSettings.builder().newLineChars("\n").build())
         * }</pre>
         */
        public Builder like(DotNet dotNet) {
            like = Objects.requireNonNull(dotNet);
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
         * Lets the factory and its serializers go through Java's serialization, as in a session bean that is passivated.
         * Only {@code source} is written, and it is asked for the factory when that is read. {@code toBuilder()} does not
         * keep it.
         */
        public <S extends Supplier<XmlSerializerFactory> & Serializable> Builder restoredBy(S source) {
            this.source = Objects.requireNonNull(source);
            return this;
        }

        /**
         * The factory as it is configured now.
         *
         * @throws XmlMappingException if two overrides disagree
         */
        public XmlSerializerFactory build() {
            return new XmlSerializerFactory(copy(), source);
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
            copy.like = like;
            return copy;
        }
    }
}
