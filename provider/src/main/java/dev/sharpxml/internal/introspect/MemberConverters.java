package dev.sharpxml.internal.introspect;

import dev.sharpxml.XmlConverter;
import dev.sharpxml.annotation.XmlConvert;
import dev.sharpxml.internal.access.Creator;
import dev.sharpxml.internal.access.Optionals;
import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.ValueException;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the converter that a member names. */
final class MemberConverters {

    private MemberConverters() {}

    static @Nullable XmlConverter<?, ?> of(Property property, Problems problems, AccessorFactory accessors) {
        Mark mark = property.marks().first(XmlConvert.class);
        if (mark == null) {
            return null;
        }
        Class<?> type = mark.classes().get(0);
        Creator creator = accessors.creator(type);
        if (creator == null) {
            problems.add(
                    property.label(),
                    type,
                    "a converter needs a constructor without arguments. "
                            + AccessorFactory.constructorRemedy(type, false));
            return null;
        }
        try {
            XmlConverter<?, ?> converter = (XmlConverter<?, ?>) creator.create();
            if (!finds(converter, property.valueType(), new HashSet<>())) {
                problems.add(
                        property.label(),
                        type.getSimpleName() + " converts "
                                + Types.nameBeside(converter.valueType(), property.valueType())
                                + ", which is not this member's type or that of its items.");
            }
            return converter;
        } catch (ValueException e) {
            problems.add(property.label(), type, "its constructor threw " + e.getCause() + ".");
            return null;
        }
    }

    private static boolean finds(XmlConverter<?, ?> converter, @Nullable Type type, Set<Type> seen) {
        if (type == null || !seen.add(type)) {
            return false;
        }
        Containers.ItemTypes itemTypes = Containers.itemTypes(type);
        return Rules.converts(converter, type)
                || finds(converter, Optionals.content(type), seen)
                || (itemTypes != null
                        && (finds(converter, itemTypes.item(), seen) || finds(converter, itemTypes.key(), seen)));
    }
}
