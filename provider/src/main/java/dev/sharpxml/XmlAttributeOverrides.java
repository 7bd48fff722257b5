package dev.sharpxml;

import dev.sharpxml.internal.introspect.Marks;
import dev.sharpxml.internal.introspect.OverrideCollector;
import dev.sharpxml.internal.introspect.Overrides;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Mapping annotations for classes that cannot carry them, or that need another shape. As in .NET, an override replaces
 * all the annotations of its member. Instances are immutable.
 *
 * <pre>{@code
 * XmlAttributeOverrides.builder()
 *         .mixIn(Person.class, PersonXml.class)
 *         .add(Address.class, "zip", XmlAttributes.builder().attribute("PostCode").build())
 *         .build();
 * }</pre>
 */
public final class XmlAttributeOverrides {

    private static final XmlAttributeOverrides NONE = new XmlAttributeOverrides(Overrides.NONE);

    private final Overrides overrides;

    private XmlAttributeOverrides(Overrides overrides) {
        this.overrides = overrides;
    }

    /** No overrides. */
    public static XmlAttributeOverrides none() {
        return NONE;
    }

    /** A builder with no overrides yet. */
    public static Builder builder() {
        return new Builder();
    }

    /** The types that have an override, on themselves or on a member. */
    public Set<Class<?>> types() {
        Set<Class<?>> types = new LinkedHashSet<>();
        overrides.entries().keySet().forEach(target -> types.add(target.type()));
        return Collections.unmodifiableSet(types);
    }

    /** These overrides with {@code others} laid over them, member by member. Where both speak, the others win. */
    public XmlAttributeOverrides overriddenBy(XmlAttributeOverrides others) {
        Map<Overrides.Target, Overrides.Entry> both = new LinkedHashMap<>(overrides.entries());
        both.putAll(others.overrides.entries());
        return new XmlAttributeOverrides(new Overrides(both));
    }

    /** These overrides, with a name for where they came from, which an error about a conflict will give. */
    public XmlAttributeOverrides withSource(String source) {
        Map<Overrides.Target, Overrides.Entry> named = new LinkedHashMap<>(overrides.entries());
        named.replaceAll((target, entry) -> new Overrides.Entry(
                entry.marks(), entry.source().isEmpty() ? source : entry.source() + " (from " + source + ")"));
        return new XmlAttributeOverrides(new Overrides(named));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof XmlAttributeOverrides that && marks().equals(that.marks());
    }

    @Override
    public int hashCode() {
        return marks().hashCode();
    }

    @Override
    public String toString() {
        return "XmlAttributeOverrides" + marks();
    }

    Overrides overrides() {
        return overrides;
    }

    private Map<Overrides.Target, Marks> marks() {
        Map<Overrides.Target, Marks> marks = new LinkedHashMap<>();
        overrides.entries().forEach((target, entry) -> marks.put(target, entry.marks()));
        return marks;
    }

    /** Collects overrides. Two may speak of one member only if they say the same. */
    public static final class Builder {

        private final OverrideCollector collector = new OverrideCollector();

        private Builder() {}

        /**
         * Takes the annotations of {@code mixIn} for those of {@code type}. Each field or getter of the mix-in stands
         * for the member of its Java name, and replaces all that member's annotations.
         */
        public Builder mixIn(Class<?> type, Class<?> mixIn) {
            collector.addMixIn(type, mixIn);
            return this;
        }

        /** Overrides the annotations on {@code type} itself. */
        public Builder add(Class<?> type, XmlAttributes attributes) {
            collector.addType(type, attributes.marks(), "");
            return this;
        }

        /** Overrides the annotations on a member or an enum constant, given by its Java name. */
        public Builder add(Class<?> type, String member, XmlAttributes attributes) {
            collector.addMember(type, member, attributes.marks(), "");
            return this;
        }

        /** Merges {@code others} in. */
        public Builder add(XmlAttributeOverrides others) {
            collector.addAll(others.overrides);
            return this;
        }

        /**
         * The overrides as they stand now.
         *
         * @throws XmlMappingException if two disagree, or one names a member that does not exist
         */
        public XmlAttributeOverrides build() {
            return new XmlAttributeOverrides(collector.result());
        }
    }
}
