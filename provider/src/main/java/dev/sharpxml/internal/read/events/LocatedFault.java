package dev.sharpxml.internal.read.events;

import dev.sharpxml.internal.read.chars.Position;
import dev.sharpxml.internal.support.ValueException;

/** A fault whose place is not the start of an event, such as a syntax error in the middle of a tag. */
final class LocatedFault extends ValueException {
    private static final long serialVersionUID = 1L;

    final ValueException fault;
    final transient Position position;

    LocatedFault(ValueException fault, Position position) {
        super(fault.reason(), fault.getCause());
        this.fault = fault;
        this.position = position;
    }
}
