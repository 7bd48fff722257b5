package dev.sharpxml.internal.model;

import dev.sharpxml.internal.access.Copies;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value that is not written, with its XML text. */
public record DefaultValue(String text, Object value) {

    public boolean matches(@Nullable Object other) {
        if (value instanceof BigDecimal decimal && other instanceof BigDecimal that) {
            return decimal.compareTo(that) == 0;
        }
        return Objects.deepEquals(value, other);
    }

    /** The value for one object to keep. */
    public Object fresh() {
        return Copies.of(value);
    }
}
