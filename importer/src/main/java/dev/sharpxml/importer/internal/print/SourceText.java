package dev.sharpxml.importer.internal.print;

/** Collects source text in indented lines, and wraps a long line where it may be wrapped. */
final class SourceText {
    private static final int WIDTH = 100;
    private static final String INDENT = "    ";
    private static final int NO_WRAP = -1;

    private final StringBuilder text = new StringBuilder();
    private String indentation = "";
    private int lineStart;

    /** Where the line ends if what follows does not fit. */
    private int wrapAt = NO_WRAP;

    /** Adds text that has no line's end in it. */
    SourceText add(String part) {
        if (text.length() == lineStart && !part.isEmpty()) {
            text.append(indentation);
        }
        text.append(part);
        return this;
    }

    /** Adds text, and indents each line of it. */
    void addLines(String lines) {
        int start = 0;
        for (int end = lines.indexOf('\n'); end >= 0; end = lines.indexOf('\n', start)) {
            add(lines.substring(start, end)).endLine();
            start = end + 1;
        }
        add(lines.substring(start));
    }

    /** Lets the line be wrapped here, in place of a blank if one follows. */
    SourceText mayWrap() {
        wrapIfTooLong();
        wrapAt = text.length();
        return this;
    }

    void endLine() {
        wrapIfTooLong();
        lineStart = text.append('\n').length();
    }

    void openBlock() {
        add(" {").endLine();
        indentation += INDENT;
    }

    void closeBlock() {
        indentation = indentation.substring(INDENT.length());
        add("}").endLine();
    }

    /** Leaves an empty line before a declaration, unless it is the first of its block. */
    void separate() {
        if (text.charAt(text.length() - 2) != '{') {
            endLine();
        }
    }

    private void wrapIfTooLong() {
        if (wrapAt != NO_WRAP && wrapAt < text.length() && text.length() - lineStart > WIDTH) {
            int afterBlank = text.charAt(wrapAt) == ' ' ? wrapAt + 1 : wrapAt;
            text.replace(wrapAt, afterBlank, "\n" + indentation + INDENT + INDENT);
            lineStart = wrapAt + 1;
        }
        wrapAt = NO_WRAP;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
