package dev.sharpxml.internal.read.events;

import dev.sharpxml.internal.read.chars.Position;
import dev.sharpxml.internal.support.ValueException;
import org.jspecify.annotations.Nullable;

/**
 * A fault that is reported only if nothing makes up for it, by when the cursor has moved on. A document can have
 * millions that never are, so it keeps no more of its place than will have changed.
 */
public final class DeferredFault extends ValueException {
    private static final long serialVersionUID = 1L;

    /** The depth at which {@link #steps} start. */
    final int depth;

    final transient ElementPath steps;
    final @Nullable String attribute;
    final transient Position position;

    DeferredFault(ValueException fault, int depth, ElementPath steps, @Nullable String attribute, Position position) {
        super(fault.reason(), fault.getCause());
        this.depth = depth;
        this.steps = steps;
        this.attribute = attribute;
        this.position = position;
    }
}
