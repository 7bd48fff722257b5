package dev.sharpxml.internal.schema;

import dev.sharpxml.internal.model.XmlName;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One element of a schema document. An attribute's value is text, or an {@link XmlName} that gets its prefix later. */
record Xs(String name, Map<String, Object> attributes, List<Xs> children) {

    static Xs of(String name) {
        return new Xs(name, new LinkedHashMap<>(), new ArrayList<>());
    }

    /** Does nothing for null. */
    Xs with(String attribute, @Nullable Object value) {
        if (value != null) {
            attributes.put(attribute, value);
        }
        return this;
    }

    Xs without(String attribute) {
        attributes.remove(attribute);
        return this;
    }

    @Nullable
    Object get(String attribute) {
        return attributes.get(attribute);
    }

    boolean is(String kind) {
        return name.equals(kind);
    }

    /** Does nothing for null. */
    Xs add(@Nullable Xs child) {
        if (child != null) {
            children.add(child);
        }
        return this;
    }

    Xs occurs(int min, boolean many) {
        return withFirst("maxOccurs", many ? "unbounded" : "1").withFirst("minOccurs", Integer.toString(min));
    }

    /** As {@link #with}, ahead of the other attributes, where .NET writes it. */
    Xs withFirst(String attribute, Object value) {
        Map<String, Object> rest = new LinkedHashMap<>(attributes);
        attributes.clear();
        attributes.put(attribute, value);
        rest.forEach(attributes::putIfAbsent);
        return this;
    }

    /** This element and all below it. */
    Stream<Xs> all() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Xs::all));
    }
}
