package dev.sharpxml.internal.access;

import java.util.Calendar;
import java.util.Date;
import java.util.EnumSet;
import java.util.Optional;
import javax.xml.datatype.XMLGregorianCalendar;
import org.jspecify.annotations.Nullable;

/** Copies of the few scalars that can be changed, so that no two objects share a default value. */
@SuppressWarnings("JavaUtilDate") // Users' models have them.
public final class Copies {

    private Copies() {}

    /** Any other value comes back as it is. */
    public static Object of(Object value) {
        if (value instanceof EnumSet<?> flags) {
            return flags.clone();
        } else if (value instanceof Date date) {
            return date.clone();
        } else if (value instanceof Calendar calendar) {
            return calendar.clone();
        } else if (value instanceof XMLGregorianCalendar calendar) {
            return calendar.clone();
        } else if (value instanceof Optional<?> optional && optional.isPresent()) {
            return Optional.of(of(optional.get()));
        }
        return value instanceof byte[] bytes ? bytes.clone() : value;
    }

    @SuppressWarnings("ReferenceEquality") // A copy is equal, but not the same.
    static boolean areNeededOf(@Nullable Object value) {
        return value != null && of(value) != value;
    }
}
