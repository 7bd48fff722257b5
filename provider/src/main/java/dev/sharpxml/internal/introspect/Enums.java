package dev.sharpxml.internal.introspect;

import dev.sharpxml.annotation.XmlEnum;
import dev.sharpxml.annotation.XmlEnumNumber;
import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.internal.scalar.EnumScalar;
import dev.sharpxml.internal.support.ValueException;
import dev.sharpxml.internal.support.XmlNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;

/** Reads the spellings and the numbers of an enum's constants. */
final class Enums {
    private Enums() {}

    static EnumScalar scalar(Class<?> type, QName typeName, Overrides overrides, Problems problems) {
        List<EnumScalar.Constant> constants = new ArrayList<>();
        boolean numbered = false;
        for (Object value : type.getEnumConstants()) {
            Enum<?> constant = (Enum<?>) value;
            Marks marks = marks(constant, overrides);
            if (!marks.has(XmlIgnore.class)) {
                Mark spelling = marks.orDefault(XmlEnum.class);
                List<String> spellings = spelling.aliases();
                spellings.add(0, spelling.name(constant.name()));
                Mark number = marks.first(XmlEnumNumber.class);
                numbered |= number != null;
                constants.add(new EnumScalar.Constant(constant, spellings, number == null ? null : number.number()));
            }
        }
        for (int i = 0; numbered && i < constants.size(); i++) {
            EnumScalar.Constant constant = constants.get(i);
            if (constant.number() == null) {
                problems.add(
                        label(constant.value()), "other constants have an @XmlEnumNumber, so this one needs one too.");
                constants.set(i, new EnumScalar.Constant(constant.value(), constant.spellings(), 0L));
            }
        }
        return new EnumScalar(typeName, type, constants);
    }

    /** C# allows two constants one spelling, but a reader cannot tell them apart. */
    static void warnOfSharedSpellings(EnumScalar scalar, Rules rules) {
        for (EnumScalar.Constant constant : scalar.declared()) {
            String spelling = constant.spellings().get(0);
            Enum<?> read = Objects.requireNonNull(scalar.constants().get(spelling));
            if (!read.equals(constant.value())) {
                rules.warnOnce(scalar.type().getName() + "." + constant.value().name() + " is read back as "
                        + read.name() + ", which is also spelt \"" + spelling
                        + "\". To tell them apart, give one another @XmlEnum.");
            }
        }
    }

    /** Whether a list with spaces between its items could hold every constant. The one for no flag may be empty. */
    static boolean hasOnlyWords(EnumScalar scalar) {
        for (EnumScalar.Constant constant : scalar.declared()) {
            boolean none = Long.valueOf(0).equals(constant.number());
            for (String spelling : constant.spellings()) {
                if ((spelling.isEmpty() && !none) || spelling.chars().anyMatch(XmlNames::isSpace)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** What .NET writes for a constant, or a set of flags, whose enum the model does not know. */
    static long number(Object value, Rules rules) {
        if (value instanceof Enum<?> constant) {
            return number(constant, false, rules);
        }
        long union = 0;
        for (Object flag : (Set<?>) value) {
            union |= number((Enum<?>) flag, true, rules);
        }
        return union;
    }

    @SuppressWarnings("EnumOrdinal") // C# numbers its constants in their order too.
    private static long number(Enum<?> constant, boolean flag, Rules rules) {
        Class<?> type = constant.getDeclaringClass();
        Marks marks = marks(constant, rules.overrides());
        Mark number = marks.first(XmlEnumNumber.class);
        if (marks.has(XmlIgnore.class)) {
            throw new ValueException(label(constant) + " is marked @XmlIgnore");
        } else if (number == null && flag && constant.ordinal() >= Long.SIZE) {
            throw new ValueException(
                    label(constant) + " is past the 64 flags that a number holds. Declare the member with its type");
        }
        rules.warnOnce(
                "An Object member holds a " + type.getName() + ", which the model does not know. As in .NET, it is"
                        + " written as its number, and read back as that. To keep its name, include the enum on the factory.");
        return number != null ? number.number() : flag ? 1L << constant.ordinal() : constant.ordinal();
    }

    private static Marks marks(Enum<?> constant, Overrides overrides) {
        Class<?> type = constant.getDeclaringClass();
        Marks override = overrides.of(type, constant.name());
        try {
            return override != null ? override : Marks.on(type.getDeclaredField(constant.name()));
        } catch (NoSuchFieldException e) {
            throw new IllegalStateException(type + " has no field for " + constant.name(), e);
        }
    }

    private static String label(Enum<?> constant) {
        return constant.getDeclaringClass().getSimpleName() + "." + constant.name();
    }
}
