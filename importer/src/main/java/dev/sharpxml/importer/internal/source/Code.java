package dev.sharpxml.importer.internal.source;

import java.util.ArrayList;
import java.util.List;

/**
 * An expression or some statements. Text from the input can enter it only as a string literal, a comment or a checked
 * name.
 */
public record Code(List<Part> parts) {
    public static final Code EMPTY = new Code(List.of());

    public sealed interface Part {}

    /** Java that the importer wrote. */
    public record Syntax(String text) implements Part {}

    public record TypeUse(JavaType type) implements Part {}

    public record StringLiteral(String value) implements Part {}

    /** A {@code //} comment, with its line's end. */
    public record Comment(String text) implements Part {}

    /**
     * Fills in {@code $T} with a {@link JavaType} or a class, {@code $S} with any string as a literal, {@code $N} with
     * an identifier, and {@code $L} with other code, a number or a boolean. The format spells out its own semicolons,
     * line ends and indentation.
     */
    public static Code of(String format, Object... arguments) {
        List<Part> parts = new ArrayList<>();
        int start = 0;
        int used = 0;
        for (int at = format.indexOf('$'); at >= 0; at = format.indexOf('$', start)) {
            addSyntax(format.substring(start, at), parts);
            addArgument(format.charAt(at + 1), arguments[used++], parts);
            start = at + 2;
        }
        if (used != arguments.length) {
            throw new IllegalArgumentException("Too many arguments for " + format);
        }
        addSyntax(format.substring(start), parts);
        return new Code(List.copyOf(parts));
    }

    public static Code comment(String text) {
        return new Code(List.of(new Comment(text)));
    }

    public static Code todo(String text) {
        return comment("TODO: " + text);
    }

    public static Code join(String separator, List<Code> pieces) {
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            addSyntax(i == 0 ? "" : separator, parts);
            parts.addAll(pieces.get(i).parts());
        }
        return new Code(List.copyOf(parts));
    }

    public boolean isEmpty() {
        return parts.isEmpty();
    }

    private static void addSyntax(String text, List<Part> parts) {
        if (!text.isEmpty()) {
            parts.add(new Syntax(text));
        }
    }

    private static void addArgument(char kind, Object argument, List<Part> parts) {
        if (kind == 'T') {
            parts.add(new TypeUse(argument instanceof Class<?> type ? JavaType.of(type) : (JavaType) argument));
        } else if (kind == 'S') {
            parts.add(new StringLiteral((String) argument));
        } else if (kind == 'N') {
            parts.add(new Syntax(JavaNames.requireIdentifier((String) argument)));
        } else if (kind == 'L' && argument instanceof Code code) {
            parts.addAll(code.parts());
        } else if (kind == 'L' && (argument instanceof Number || argument instanceof Boolean)) {
            parts.add(new Syntax(argument.toString()));
        } else {
            throw new IllegalArgumentException("$" + kind + " cannot take " + argument.getClass());
        }
    }
}
