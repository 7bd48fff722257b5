package dev.sharpxml.internal.introspect;

import dev.sharpxml.XmlSerializable;
import dev.sharpxml.internal.access.Optionals;
import dev.sharpxml.internal.access.Proxies;
import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.ValueException;
import dev.sharpxml.internal.support.XmlNames;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tag that convention mode gives a root that has none. */
final class RootTags {

    private RootTags() {}

    /** The type to name {@code value} after: its class or, for a list, a list of what its items have in common. */
    static Type typeOf(Type declared, Object value) {
        Object held = Optionals.content(value.getClass()) != null ? Optionals.unwrap(value) : value;
        if (held == null) {
            return declared;
        }
        if (!(held instanceof Collection<?> || held instanceof Stream<?> || held instanceof Iterator<?>)) {
            return classOf(held);
        }
        Containers.ItemTypes itemTypes = listShape(declared);
        itemTypes = itemTypes != null && itemTypes.item() != Object.class
                ? itemTypes
                : Containers.itemTypes(held.getClass());
        Type item = itemTypes != null ? itemTypes.item() : Object.class;
        if ((item == Object.class || item == Enum.class) && held instanceof Collection<?> items) {
            try {
                item = commonClass(items);
            } catch (RuntimeException e) {
                throw ValueException.thrownBy("the items cannot be loaded", e);
            }
        }
        return Types.parameterized(List.class, item);
    }

    static Containers.@Nullable ItemTypes listShape(Type type) {
        Containers.ItemTypes itemTypes = Containers.itemTypes(type);
        boolean other = type == byte[].class || XmlSerializable.class.isAssignableFrom(Types.raw(type));
        return itemTypes == null || itemTypes.key() != null || other ? null : itemTypes;
    }

    static String of(Type type) {
        Containers.ItemTypes itemTypes = listShape(type);
        if (itemTypes != null) {
            return Plurals.plural(ofItem(itemTypes.item()));
        }
        Class<?> raw = Types.raw(type);
        if (raw == byte[].class) {
            return "Bytes";
        }
        if (Map.class.isAssignableFrom(raw) && Types.isPlatform(raw) && !Modifier.isPublic(raw.getModifiers())) {
            return "Map";
        }
        StringBuilder name = new StringBuilder();
        for (char c : raw.getSimpleName().toCharArray()) {
            if (name.isEmpty() ? XmlNames.isNameStart(c) : XmlNames.isNamePart(c)) {
                name.append(c);
            }
        }
        return name.isEmpty() ? "Object" : name.toString();
    }

    static String ofItem(Type type) {
        return Types.raw(type).isPrimitive() ? XmlNames.raised(of(type)) : of(type);
    }

    /** An anonymous class, such as an enum constant's body, goes by what it extends, and a proxy by its target. */
    private static Class<?> classOf(Object value) {
        Class<?> type = Proxies.mappedClass(Proxies.target(value).getClass());
        return type.isAnonymousClass() ? Object.class : type;
    }

    private static Class<?> commonClass(Collection<?> items) {
        Class<?> common = null;
        for (Object item : items) {
            if (item != null) {
                Class<?> type = classOf(item);
                common = common == null ? type : common;
                while (!common.isAssignableFrom(type)) {
                    common = common.getSuperclass();
                }
            }
        }
        if (common != null && Types.isPlatform(common) && Collection.class.isAssignableFrom(common)) {
            return List.class;
        }
        return common == null || common == Record.class || common == Enum.class ? Object.class : common;
    }
}
