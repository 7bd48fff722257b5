package dev.sharpxml;

import java.io.Serializable;

/**
 * C#'s {@code uint}, for where no {@code dataType} can say so: as a type argument, or in an {@code Object}.
 *
 * @param value from 0 to 4,294,967,295
 */
public record XmlUnsignedInt(long value) implements Serializable {
    /**
     * Checks the range.
     *
     * @throws IllegalArgumentException if the value is out of it
     */
    public XmlUnsignedInt {
        if (value >> 32 != 0) {
            throw new IllegalArgumentException(value + " is not from 0 to 4,294,967,295");
        }
    }

    /** The value in decimal digits. */
    @Override
    public String toString() {
        return Long.toString(value);
    }
}
