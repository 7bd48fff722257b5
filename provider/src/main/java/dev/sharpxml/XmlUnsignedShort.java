package dev.sharpxml;

import java.io.Serializable;

/**
 * C#'s {@code ushort}, for where no {@code dataType} can say so: as a type argument, or in an {@code Object}.
 *
 * @param value from 0 to 65,535
 */
public record XmlUnsignedShort(int value) implements Serializable {
    /**
     * Checks the range.
     *
     * @throws IllegalArgumentException if the value is out of it
     */
    public XmlUnsignedShort {
        if (value >> 16 != 0) {
            throw new IllegalArgumentException(value + " is not from 0 to 65,535");
        }
    }

    /** The value in decimal digits. */
    @Override
    public String toString() {
        return Integer.toString(value);
    }
}
