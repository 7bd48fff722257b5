package dev.sharpxml.internal.model;

import dev.sharpxml.internal.access.Copies;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The value of an empty element, with its XML text.
 *
 * @param omitted whether that value is not written, as with .NET's {@code DefaultValue}; XSD's default is
 */
public record DefaultValue(String text, Object value, boolean omitted) {

    public DefaultValue(String text, Object value) {
        this(text, value, true);
    }

    /** Whether {@code other} is left out. */
    public boolean matches(@Nullable Object other) {
        if (!omitted) {
            return false;
        }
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
