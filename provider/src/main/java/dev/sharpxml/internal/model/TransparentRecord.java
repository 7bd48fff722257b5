package dev.sharpxml.internal.model;

import dev.sharpxml.internal.access.Accessor;
import dev.sharpxml.internal.access.Arguments;
import dev.sharpxml.internal.access.Creator;
import org.jspecify.annotations.Nullable;

/** Gets a value into and out of a record that has only that component. */
public record TransparentRecord(Creator creator, Accessor component) {

    Object wrap(@Nullable Object value) {
        Arguments arguments = creator.prepare(new Arguments());
        if (value != null) {
            component.set(arguments, value);
        }
        return creator.create(arguments);
    }
}
