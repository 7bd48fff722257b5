package dev.sharpxml.internal.support;

/** The serializer's one logger. */
public final class Log {

    private Log() {}

    public static void warn(String message) {
        logger().log(System.Logger.Level.WARNING, message);
    }

    public static void debug(String message, Throwable cause) {
        logger().log(System.Logger.Level.DEBUG, message, cause);
    }

    /** Not kept in a field, since finding the logging system is slow and most programs never log. */
    private static System.Logger logger() {
        return System.getLogger("dev.sharpxml");
    }
}
