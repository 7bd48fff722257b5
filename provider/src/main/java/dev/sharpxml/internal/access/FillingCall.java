package dev.sharpxml.internal.access;

import dev.sharpxml.internal.support.ValueException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stands in for the setter that a collection or map lacks, by replacing what is in it. */
final class FillingCall extends Call {

    private final Accessor member;
    private final @Nullable Field field;
    private final boolean required;

    /** Unless filling is {@code required}, a collection that cannot be changed is left as it is. */
    FillingCall(Accessor member, @Nullable Field field, boolean required) {
        this.required = required;
        this.member = member;
        this.field = field;
    }

    @Override
    void set(Object owner, @Nullable Object value) throws IllegalAccessException {
        Object exposed = member.get(owner);
        // A getter that gives a new object each time gives a copy or a view, and filling that would lose the items.
        if (exposed != null && isSame(exposed, member.get(owner)) && fill(exposed, value)) {
            return;
        }
        if (field != null) {
            Object held = field.get(owner);
            if (held != null && fill(held, value)) {
                return;
            }
            if (!Modifier.isFinal(field.getModifiers())
                    && (value == null || field.getType().isInstance(value))) {
                field.set(owner, value);
                return;
            }
        }
        if (required && !isEmpty(value)) {
            throw new ValueException("this list has no setter and cannot be changed, so its items would be lost");
        }
    }

    @SuppressWarnings("ReferenceEquality") // An equal copy is exactly what this looks for.
    private static boolean isSame(Object first, @Nullable Object second) {
        return first == second;
    }

    private static boolean isEmpty(@Nullable Object value) {
        return value == null || (value instanceof Map<?, ?> map ? map.isEmpty() : ((Collection<?>) value).isEmpty());
    }

    private static boolean fill(Object target, @Nullable Object value) {
        try {
            Container.replaceContent(target, value);
            return true;
        } catch (UnsupportedOperationException immutable) {
            return false;
        }
    }
}
