package dev.sharpxml.importer.internal.print;

/** Keeps any text inside the literal or the comment that holds it. */
final class Escapes {
    private Escapes() {}

    static String stringLiteral(String value) {
        StringBuilder literal = new StringBuilder("\"");
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            int known = "\"\\\n\r\t".indexOf(c);
            if (known >= 0) {
                literal.append('\\').append("\"\\nrt".charAt(known));
            } else if (isVisible(c)) {
                literal.append(c);
            } else {
                literal.append(String.format("\\u%04x", (int) c));
            }
        }
        return literal.append('"').toString();
    }

    /** The compiler reads a backslash and a u as an escape even in a comment, where it could spell a line's end. */
    static String lineComment(String text) {
        StringBuilder comment = new StringBuilder();
        text.chars().forEach(c -> comment.append(isVisible((char) c) ? (char) c : ' '));
        return comment.toString().replace("\\u", "\\ u").strip();
    }

    /** All white space becomes blanks. */
    static String javadoc(String text) {
        StringBuilder html = new StringBuilder();
        int previous = '*';
        for (int at = 0; at < text.length(); at += Character.charCount(previous)) {
            int c = text.codePointAt(at);
            if (c == '<' || c == '>' || c == '&') {
                html.append(c == '<' ? "&lt;" : c == '>' ? "&gt;" : "&amp;");
            } else if (c == '@' || c == '\\' || (c == '/' && previous == '*') || (c == '*' && previous == '/')) {
                html.append("&#").append(c).append(';');
            } else {
                html.appendCodePoint(c > Character.MAX_VALUE || isVisible((char) c) ? c : ' ');
            }
            previous = c;
        }
        return html.toString();
    }

    private static boolean isVisible(char c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.PRIVATE_USE,
                    Character.UNASSIGNED,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            case Character.SPACE_SEPARATOR -> c == ' ';
            default -> true;
        };
    }
}
