package dev.sharpxml.internal.support;

import java.lang.reflect.Array;

/**
 * Carries any primitive in a {@code long}, so that one path serves all eight without boxing: an integer or a character
 * as its value, a boolean as 0 or 1, and a float or a double as its raw bits.
 */
public final class Bits {

    private Bits() {}

    public static long of(Object boxed) {
        if (boxed instanceof Double value) {
            return Double.doubleToRawLongBits(value);
        }
        if (boxed instanceof Float value) {
            return Float.floatToRawIntBits(value);
        }
        if (boxed instanceof Number value) {
            return value.longValue();
        }
        if (boxed instanceof Character value) {
            return value;
        }
        return (Boolean) boxed ? 1 : 0;
    }

    public static Object box(Class<?> primitive, long bits) {
        if (primitive == int.class) {
            return (int) bits;
        } else if (primitive == long.class) {
            return bits;
        } else if (primitive == double.class) {
            return Double.longBitsToDouble(bits);
        } else if (primitive == boolean.class) {
            return bits != 0;
        } else if (primitive == float.class) {
            return Float.intBitsToFloat((int) bits);
        } else if (primitive == short.class) {
            return (short) bits;
        } else if (primitive == byte.class) {
            return (byte) bits;
        }
        return (char) bits;
    }

    /** An item of an array of primitives. */
    public static long at(Object array, int index) {
        if (array instanceof int[] items) {
            return items[index];
        } else if (array instanceof double[] items) {
            return Double.doubleToRawLongBits(items[index]);
        } else if (array instanceof long[] items) {
            return items[index];
        } else if (array instanceof float[] items) {
            return Float.floatToRawIntBits(items[index]);
        }
        return of(Array.get(array, index));
    }
}
