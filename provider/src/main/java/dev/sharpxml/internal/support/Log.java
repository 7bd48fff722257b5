package dev.sharpxml.internal.support;

/** The serializer's one logger. */
public final class Log {

    private Log() {}

    public static void warn(String message) {
        System.getLogger("dev.sharpxml").log(System.Logger.Level.WARNING, message);
    }
}
