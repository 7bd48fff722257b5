package dev.sharpxml;

import java.io.Serializable;
import java.math.BigInteger;

/**
 * C#'s {@code ulong}, for where no {@code dataType} can say so: as a type argument, or in an {@code Object}.
 *
 * @param value from 0 to 18,446,744,073,709,551,615
 */
public record XmlUnsignedLong(BigInteger value) implements Serializable {
    /**
     * Checks the range.
     *
     * @throws IllegalArgumentException if the value is out of it
     */
    public XmlUnsignedLong {
        if (value.signum() < 0 || value.bitLength() > 64) {
            throw new IllegalArgumentException(value + " is not from 0 to 18,446,744,073,709,551,615");
        }
    }

    /** The value in decimal digits. */
    @Override
    public String toString() {
        return value.toString();
    }
}
