package dev.sharpxml.internal.access;

import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.ValueException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sets a collection or map by replacing what is in it, since it has no setter or since no new one can be made. */
final class FillingCall extends Call {

    private final Accessor member;
    private final Filling filling;

    /** {@code member} is the same member without the filling. */
    FillingCall(Accessor member, Filling filling) {
        this.member = member;
        this.filling = filling;
    }

    @Override
    void set(Object owner, @Nullable Object value) throws IllegalAccessException {
        if (member.isWritable() && (value == null || member.type().isInstance(value))) {
            member.set(owner, value);
            return;
        }
        List<@Nullable Object> items = Container.itemsOf(value);
        Object exposed = present(owner);
        if (exposed != null && fillExposed(owner, exposed, items)) {
            return;
        }
        Field field = filling.field();
        if (field != null) {
            Object held = field.get(owner);
            if (held != null && fill(held, items)) {
                return;
            }
            // An empty constant is a placeholder, as in Kotlin's "val tags = listOf()".
            boolean placeholder = Modifier.isPrivate(field.getModifiers())
                    && Container.itemsOf(held).isEmpty();
            if ((filling.assignsField() || placeholder)
                    && (value == null || field.getType().isInstance(value))) {
                field.set(owner, value);
                return;
            }
        }
        if (filling.required() && !mayBeComputed() && !items.isEmpty() && !items.equals(Container.itemsOf(exposed))) {
            throw new ValueException(
                    exposed == null && value != null && !member.type().isInstance(value)
                            ? "this " + Types.simpleName(member.type()) + " is null and has no constructor without"
                                    + " arguments, so its items would be lost"
                            : "this list has no setter and cannot be changed, so its items would be lost");
        }
    }

    /** With no field and no setter, a list that cannot be filled follows from other members, and nothing is lost. */
    private boolean mayBeComputed() {
        return filling.field() == null && !member.isWritable();
    }

    @Nullable
    Object present(Object owner) {
        try {
            return member.get(owner);
        } catch (ValueException e) {
            if (mayBeComputed()) {
                // What it is computed from may not have been read yet.
                return null;
            }
            throw e;
        }
    }

    /** A getter that gives a new object each time gives a copy or a view, and filling just that would lose the items. */
    @SuppressWarnings("ReferenceEquality") // An equal copy is exactly what this looks for.
    private boolean fillExposed(Object owner, Object exposed, List<@Nullable Object> items) {
        if (exposed == present(owner)) {
            return fill(exposed, items);
        }
        boolean filled = member.isWritable() && fill(exposed, items);
        if (filled) {
            member.set(owner, exposed);
        }
        return filled;
    }

    private boolean fill(Object target, List<@Nullable Object> items) {
        try {
            filling.filler().replace(target, items);
            return true;
        } catch (UnsupportedOperationException immutable) {
            return false;
        }
    }
}
