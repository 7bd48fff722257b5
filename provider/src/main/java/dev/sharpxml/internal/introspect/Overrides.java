package dev.sharpxml.internal.introspect;

import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.annotation.XmlType;
import dev.sharpxml.internal.support.Types;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Marks that stand in for those in the source. */
public record Overrides(Map<Target, Entry> entries) {

    public static final Overrides NONE = new Overrides(Map.of());

    /** A member or an enum constant by its Java name or, where that is empty, the type itself. */
    public record Target(Class<?> type, String member) {

        @Override
        public String toString() {
            return Types.simpleName(type) + (member.isEmpty() ? "" : "." + member);
        }
    }

    /** {@code source} says where the marks came from, for messages; it is empty if nobody said. */
    public record Entry(Marks marks, String source) {

        String describe() {
            return (source.isEmpty() ? "an override" : source) + " says " + marks;
        }
    }

    public Overrides {
        entries = Collections.unmodifiableMap(new LinkedHashMap<>(entries));
    }

    /** The marks of a type. As in .NET, an override replaces its root and type marks together, and keeps the rest. */
    Marks of(Class<?> type) {
        Marks own = Marks.on(type);
        Marks override = of(type, "");
        if (override == null) {
            return own;
        }
        boolean keepsNames = !override.isEmpty() && !override.has(XmlRoot.class) && !override.has(XmlType.class);
        return override.over(keepsNames ? own : own.without(XmlRoot.class).without(XmlType.class));
    }

    @Nullable
    Marks of(Class<?> type, String member) {
        Entry entry = entries.isEmpty() ? null : entries.get(new Target(type, member));
        return entry == null ? null : entry.marks();
    }
}
