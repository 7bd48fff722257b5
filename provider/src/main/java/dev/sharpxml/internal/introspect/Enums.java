package dev.sharpxml.internal.introspect;

import dev.sharpxml.annotation.XmlEnum;
import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.internal.scalar.EnumScalar;
import dev.sharpxml.internal.support.XmlNames;
import java.lang.reflect.Field;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.namespace.QName;

/** Reads the spellings of an enum's constants. */
final class Enums {

    private Enums() {}

    static EnumScalar scalar(Class<?> type, QName typeName, Overrides overrides, Problems problems) {
        Map<String, Enum<?>> constants = new LinkedHashMap<>();
        for (Object value : type.getEnumConstants()) {
            Enum<?> constant = (Enum<?>) value;
            Marks marks = overrides.of(type, constant.name());
            marks = marks != null ? marks : Marks.on(field(type, constant));
            String spelling = marks.orDefault(XmlEnum.class).name(constant.name());
            Enum<?> rival = marks.has(XmlIgnore.class) ? null : constants.putIfAbsent(spelling, constant);
            if (rival != null) {
                problems.add(
                        type.getSimpleName() + "." + constant.name(),
                        rival.name() + " is also spelt \"" + spelling + "\". Give one of them another @XmlEnum.");
            }
        }
        return new EnumScalar(typeName, type, constants);
    }

    /** Whether a list with spaces between its items could hold every constant. */
    static boolean hasOnlyWords(EnumScalar scalar) {
        return scalar.constants().keySet().stream()
                .allMatch(spelling -> !spelling.isEmpty() && spelling.chars().noneMatch(XmlNames::isSpace));
    }

    private static Field field(Class<?> type, Enum<?> constant) {
        try {
            return type.getDeclaredField(constant.name());
        } catch (NoSuchFieldException e) {
            throw new IllegalStateException(type + " has no field for " + constant.name(), e);
        }
    }
}
