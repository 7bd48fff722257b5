package dev.sharpxml.internal.scalar;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Picks the constants that stand for a set of flags, where C#'s numbers let several mean the same. */
final class FlagNumbers {
    private final Map<Object, Long> numbers = new LinkedHashMap<>();

    /** The constants that are no union of smaller ones, and no second name of another. */
    private final Map<Object, Long> parts = new LinkedHashMap<>();

    FlagNumbers(List<EnumScalar.Constant> constants) {
        for (EnumScalar.Constant constant : constants) {
            numbers.put(constant.value(), Objects.requireNonNull(constant.number()));
        }
        numbers.forEach((constant, number) -> {
            long smaller = 0;
            for (long other : numbers.values()) {
                smaller |= other != number && isWithin(other, number) ? other : 0;
            }
            if (smaller != number && !parts.containsValue(number)) {
                parts.put(constant, number);
            }
        });
    }

    private static boolean isWithin(long flag, long all) {
        return (flag & all) == flag;
    }

    /** As in .NET: the first constant that is the whole value, and else all that are within it until it is used up. */
    Collection<?> written(Set<?> flags) {
        if (!numbers.keySet().containsAll(flags)) {
            // One of them is ignored, which spelling it will report.
            return flags;
        }
        long value = union(flags);
        List<Object> within = new ArrayList<>();
        long left = value;
        for (Map.Entry<Object, Long> constant : numbers.entrySet()) {
            long number = constant.getValue();
            if (number == value) {
                return List.of(constant.getKey());
            } else if (number != 0 && left != 0 && isWithin(number, value)) {
                within.add(constant.getKey());
                left &= ~number;
            }
        }
        return within;
    }

    /** The smallest constants that make up {@code flags}, so that {@code contains} does what C#'s HasFlag does. */
    List<Object> parts(Set<?> flags) {
        long value = union(flags);
        List<Object> within = new ArrayList<>();
        parts.forEach((constant, number) -> {
            if (isWithin(number, value)) {
                within.add(constant);
            }
        });
        return within;
    }

    long union(Set<?> flags) {
        long value = 0;
        for (Object flag : flags) {
            value |= numbers.getOrDefault(flag, 0L);
        }
        return value;
    }
}
