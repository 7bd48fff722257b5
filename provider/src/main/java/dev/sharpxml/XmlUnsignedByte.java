package dev.sharpxml;

import java.io.Serializable;

/**
 * C#'s {@code byte}, for where no {@code dataType} can say so: as a type argument, or in an {@code Object}.
 *
 * @param value from 0 to 255
 */
public record XmlUnsignedByte(short value) implements Serializable {
    /**
     * Checks the range.
     *
     * @throws IllegalArgumentException if the value is out of it
     */
    public XmlUnsignedByte {
        if (value >> 8 != 0) {
            throw new IllegalArgumentException(value + " is not from 0 to 255");
        }
    }

    /** The value in decimal digits. */
    @Override
    public String toString() {
        return Short.toString(value);
    }
}
