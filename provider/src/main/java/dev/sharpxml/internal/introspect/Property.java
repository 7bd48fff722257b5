package dev.sharpxml.internal.introspect;

import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.annotation.XmlNaming;
import dev.sharpxml.internal.access.Optionals;
import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.XmlNames;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A field, a bean property or a record component, whether it is a member or not.
 *
 * @param owner the class that declares it
 * @param field the field, or the one behind the getter
 * @param component its index among a record's components, or -1
 * @param claimed whether its field is annotated or it has an override, which makes even a private field a member
 * @param redefined whether a subclass of {@code owner} has given it other marks
 */
record Property(
        String name,
        Class<?> owner,
        Type type,
        Marks marks,
        @Nullable Field field,
        @Nullable Method getter,
        @Nullable Method setter,
        int component,
        boolean claimed,
        boolean redefined) {

    String label() {
        return Types.simpleName(owner) + "." + name;
    }

    Class<?> raw() {
        return Types.raw(type);
    }

    boolean isLeftOut() {
        return marks.has(XmlIgnore.class) || (field != null && Modifier.isTransient(field.getModifiers()));
    }

    boolean isPublicField() {
        return field != null && Modifier.isPublic(field.getModifiers());
    }

    boolean isReadable() {
        return getter != null || isPublicField() || claimed;
    }

    boolean isAssignable() {
        return component >= 0 || setter != null || hasAssignableField();
    }

    private boolean hasAssignableField() {
        if (field == null || (!isPublicField() && !claimed)) {
            return false;
        }
        // An annotated private field has no other way in, so even a final one is set.
        return !Modifier.isFinal(field.getModifiers()) || (!isPublicField() && getter == null && !isFillable());
    }

    /** Whether it can be read into without a setter. */
    boolean isFillable() {
        return Collection.class.isAssignableFrom(raw()) || Map.class.isAssignableFrom(raw());
    }

    boolean isMember() {
        return !isLeftOut() && isReadable() && (isAssignable() || isFillable());
    }

    /** The type of the value, looking inside an optional. */
    Type valueType() {
        Type content = Optionals.content(type);
        return content != null ? content : type;
    }

    String xmlName(XmlNaming.Style style) {
        return style == XmlNaming.Style.PASCAL_CASE ? XmlNames.raised(name) : name;
    }

    Property with(Marks other, boolean bySubclass) {
        return new Property(name, owner, type, other, field, getter, setter, component, true, bySubclass);
    }
}
