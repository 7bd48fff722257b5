package dev.sharpxml.importer.internal.assembly.mapping;

import dev.sharpxml.importer.internal.assembly.rules.KnownTypes;
import dev.sharpxml.importer.internal.assembly.rules.Member;
import dev.sharpxml.importer.internal.metadata.ClrType;
import dev.sharpxml.importer.internal.metadata.CustomAttribute;
import dev.sharpxml.importer.internal.metadata.TypeDefinition;
import dev.sharpxml.importer.internal.source.JavaType;
import java.util.List;
import java.util.Optional;

/** Carries C#'s nullable annotations over as JSpecify's. */
public final class Nullness {

    private static final String FLAGS = "System.Runtime.CompilerServices.NullableAttribute";
    private static final String CONTEXT = "System.Runtime.CompilerServices.NullableContextAttribute";
    private static final long OBLIVIOUS = 0;
    private static final long NOT_NULL = 1;

    private Nullness() {}

    /** Whether the class was compiled with nullable reference types, as far as its members tell. */
    public static boolean isMarked(Bean bean) {
        return bean.own().stream()
                .map(BeanProperty::member)
                .anyMatch(member -> takesFlag(member.declaredType()) && flag(member, 0) != OBLIVIOUS);
    }

    /** The type of a member of a marked class. What C# says nothing of can be null. */
    public static JavaType annotated(Member member, JavaType java) {
        return annotated(member, member.declaredType(), java, 0);
    }

    /** C# has a flag for each reference type in a type's name. Only items are followed, so the flags go by depth. */
    private static JavaType annotated(Member member, ClrType type, JavaType java, int depth) {
        JavaType result = java;
        if (type instanceof ClrType.Array array && java instanceof JavaType.Array items) {
            result = annotated(member, array.element(), items.component(), depth + 1)
                    .array();
        } else if (KnownTypes.holdsItems(type)
                && type.parts().size() == 1
                && java instanceof JavaType.Named list
                && list.arguments().size() == 1) {
            result = list.withArguments(
                    annotated(member, type.parts().get(0), list.arguments().get(0), depth + 1));
        }
        boolean nullable = type.isNullable()
                || (takesFlag(type) && flag(member, depth) != NOT_NULL && !(java instanceof JavaType.Primitive));
        return nullable ? result.nullable() : result;
    }

    private static boolean takesFlag(ClrType type) {
        return !type.isValueType();
    }

    private static long flag(Member member, int index) {
        Optional<CustomAttribute> flags = member.definition().attribute(FLAGS);
        for (TypeDefinition type = member.owner().definition();
                flags.isEmpty() && type != null;
                type = type.enclosing()) {
            flags = type.attribute(CONTEXT);
        }
        Object value = flags.flatMap(attribute -> attribute.first(Object.class)).orElse(OBLIVIOUS);
        if (value instanceof List<?> each) {
            value = index < each.size() && each.get(index) instanceof CustomAttribute.Argument argument
                    ? argument.value()
                    : null;
        }
        return value instanceof Long flag ? flag : OBLIVIOUS;
    }
}
