package dev.sharpxml.internal.model;

import java.math.BigDecimal;
import java.util.Calendar;
import java.util.Date;
import java.util.EnumSet;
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

    /** The value for one object to keep. Of the JDK's scalars, only these can be changed. */
    @SuppressWarnings("JavaUtilDate") // Users' models have them.
    public Object fresh() {
        if (value instanceof EnumSet<?> flags) {
            return flags.clone();
        } else if (value instanceof Date date) {
            return date.clone();
        } else if (value instanceof Calendar calendar) {
            return calendar.clone();
        }
        return value instanceof byte[] bytes ? bytes.clone() : value;
    }
}
