package dev.sharpxml.internal.write;

import dev.sharpxml.XmlException;
import dev.sharpxml.XmlWriteException;
import dev.sharpxml.internal.access.Proxies;
import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.Types;
import dev.sharpxml.internal.support.ValueException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** A failure on its way out. Each element that it passes adds itself, so a path costs nothing until it is needed. */
final class WriteFailure extends RuntimeException {

    private static final long serialVersionUID = 1L;

    /** Carries what the caller's stream threw past the code that would blame the value. */
    static final class FromOutput extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final RuntimeException thrown;

        FromOutput(RuntimeException thrown) {
            super(null, thrown, false, false);
            this.thrown = thrown;
        }

        RuntimeException thrown() {
            return thrown;
        }
    }

    private record Step(String name, @Nullable Object value) {}

    private final ValueException fault;
    private final transient Deque<Step> steps = new ArrayDeque<>();

    private WriteFailure(ValueException fault) {
        super(null, null, false, false);
        this.fault = fault;
    }

    /** Adds an element to the path. {@code index} counts from 1, and is 0 outside a list. */
    static RuntimeException in(XmlName name, int index, @Nullable Object value, RuntimeException thrown) {
        return in(index > 0 ? name.local() + "[" + index + "]" : name.local(), value, thrown);
    }

    static RuntimeException in(String step, @Nullable Object value, RuntimeException thrown) {
        if (thrown instanceof UncheckedIOException || thrown instanceof FromOutput || thrown instanceof XmlException) {
            return thrown;
        }
        WriteFailure failure = thrown instanceof WriteFailure passing ? passing : new WriteFailure(fault(thrown));
        failure.steps.addFirst(new Step(step, value));
        return failure;
    }

    private static ValueException fault(RuntimeException thrown) {
        String what =
                thrown instanceof ClassCastException ? "the value is not of its declared type" : "the value failed";
        return ValueException.thrownBy(what, thrown);
    }

    /** A cycle shows as too deep a path, and is reported where a value first comes again. */
    XmlWriteException toException() {
        StringBuilder path = new StringBuilder();
        IdentityHashMap<Object, Integer> seen = new IdentityHashMap<>();
        for (Step step : steps) {
            path.append('/').append(Quotes.name(step.name()));
            Object value = step.value();
            Integer first = value == null || !fault.isPastLimit() ? null : seen.putIfAbsent(value, path.length());
            if (value != null && first != null) {
                String reason = "there is a cycle: this " + Types.simpleName(Proxies.mappedClass(value.getClass()))
                        + " is the one at " + path.substring(0, first) + ". Mark one of the references @XmlIgnore";
                return new XmlWriteException(reason, path.toString(), null);
            }
        }
        return new XmlWriteException(fault.reason(), path.toString(), fault.getCause());
    }
}
