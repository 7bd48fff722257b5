package dev.sharpxml.internal.support;

import java.lang.reflect.InvocationTargetException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Says why a value cannot be read or written. The code that throws it does not know where in the document it is: the
 * reader or writer adds that, so no path is built until something fails.
 */
public class ValueException extends RuntimeException {

    /** What is said for a null that the user's code did not expect. */
    public static final String MISSING = "a value is missing";

    private static final long serialVersionUID = 1L;

    private static final Pattern PACKAGE = Pattern.compile("\\b(?:[a-z][a-z0-9_]*+\\.)++(?=[A-Z])");
    private static final Pattern EXCEPTION_NAME = Pattern.compile("\\b[A-Z][\\w$]*(?:Exception|Error): ");

    private final String reason;
    private final boolean pastLimit;

    public ValueException(String reason) {
        this(reason, null, false);
    }

    public ValueException(String reason, @Nullable Throwable cause) {
        this(reason, cause, false);
    }

    private ValueException(String reason, @Nullable Throwable cause, boolean pastLimit) {
        super(reason, cause, false, false);
        this.reason = reason;
        this.pastLimit = pastLimit;
    }

    /** Reads as "{@code what} more than 500 {@code units} (maxDepth)". */
    public static ValueException pastLimit(String what, long limit, String units, String setting) {
        return new ValueException(what + " more than " + limit + " " + units + " (" + setting + ")", null, true);
    }

    /** Reports what the user's own code threw. Errors of the JVM are not ours to report, and go on as they are. */
    public static ValueException thrownBy(String what, Throwable thrown) {
        Throwable cause =
                thrown instanceof InvocationTargetException && thrown.getCause() != null ? thrown.getCause() : thrown;
        if (cause instanceof VirtualMachineError error) {
            throw error;
        }
        return cause instanceof ValueException ours ? ours : new ValueException(what + explain(cause), cause);
    }

    /** The message may go to a remote client, so it loses Java's package and exception names. */
    private static String explain(Throwable cause) {
        String message = cause.getMessage();
        if (cause instanceof NullPointerException && (message == null || message.startsWith("Cannot "))) {
            return ": " + MISSING;
        }
        if (message == null || cause instanceof ClassCastException || cause instanceof LinkageError) {
            return "";
        }
        String plain = PACKAGE.matcher(Quotes.clip(message, 400)).replaceAll("");
        return ": " + Quotes.clip(EXCEPTION_NAME.matcher(plain).replaceAll(""), Quotes.LONGEST);
    }

    public final String reason() {
        return reason;
    }

    public final boolean isPastLimit() {
        return pastLimit;
    }
}
