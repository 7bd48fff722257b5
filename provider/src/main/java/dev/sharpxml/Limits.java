package dev.sharpxml;

/** Checks the limits that settings are given. */
final class Limits {

    private Limits() {}

    static int positive(String name, int limit) {
        return (int) positive(name, (long) limit);
    }

    static long positive(String name, long limit) {
        if (limit <= 0) {
            throw new IllegalArgumentException(name + " must be positive, but is " + limit);
        }
        return limit;
    }
}
