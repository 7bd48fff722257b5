package dev.sharpxml.importer.internal.print;

import com.palantir.javapoet.CodeBlock;
import dev.sharpxml.importer.internal.source.Doc;
import dev.sharpxml.importer.internal.source.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Lays out the {@link Doc}s of one file in escaped lines. JavaPoet goes through all its text twice, and slowly, so it is
 * given only a mark for each, which {@link #fillIn} replaces.
 */
final class Javadocs {
    private static final int WIDTH = 110;
    private static final Pattern PLAIN_CODE = Pattern.compile("[\\w .,:;()<>\\[\\]=+*|!?#'\"-]+");
    private static final CodeBlock NONE = CodeBlock.of("");

    /** No escaped text has this character. */
    private static final char MARK = '\0';

    private final String packageName;
    private final List<String> texts = new ArrayList<>();

    Javadocs(String packageName) {
        this.packageName = packageName;
    }

    /** Gives each line of a text the indentation and the star that its mark has. */
    String fillIn(String source) {
        StringBuilder filled = new StringBuilder();
        int done = 0;
        for (int mark = source.indexOf(MARK); mark >= 0; mark = source.indexOf(MARK, done)) {
            int end = source.indexOf('\n', mark);
            String newLine = source.substring(source.lastIndexOf('\n', mark), mark);
            String text = texts.get(Integer.parseInt(source, mark + 1, end, 10));
            filled.append(source, done, mark).append(text.replace("\n", newLine).replace(" \n", "\n"));
            done = end;
        }
        return filled.append(source, done, source.length()).toString();
    }

    CodeBlock mark(Doc doc) {
        List<String> paragraphs = new ArrayList<>();
        StringBuilder paragraph = new StringBuilder();
        for (Doc.Part part : doc.paragraph().parts()) {
            if (part instanceof Doc.Text text) {
                paragraph.append(Escapes.javadoc(text.text()));
            } else if (part instanceof Doc.CodeText code) {
                paragraph.append(code(code.text()));
            } else if (part instanceof Doc.Link link) {
                paragraph.append("{@link ").append(name(link.type())).append('}');
            } else {
                if (!paragraph.toString().isBlank()) {
                    paragraphs.add(wrapped((paragraphs.isEmpty() ? "" : "<p>")
                            + paragraph.toString().strip()));
                }
                paragraph.setLength(0);
            }
        }
        if (paragraphs.isEmpty()) {
            return NONE;
        }
        texts.add(String.join("\n\n", paragraphs));
        return CodeBlock.of(MARK + String.valueOf(texts.size() - 1) + "\n");
    }

    private static String code(String text) {
        if (text.isBlank()) {
            return " ";
        }
        return PLAIN_CODE.matcher(text).matches()
                ? "{@code " + text + "}"
                : "<code>" + Escapes.javadoc(text) + "</code>";
    }

    private String name(JavaType.Named type) {
        return type.packageName().equals(packageName) ? String.join(".", type.simpleNames()) : type.toString();
    }

    private static String wrapped(String paragraph) {
        StringBuilder lines = new StringBuilder();
        int lineStart = 0;
        for (String word : paragraph.split(" ", -1)) {
            if (!word.isEmpty() && lines.length() > lineStart) {
                boolean full = lines.length() - lineStart + word.length() >= WIDTH;
                lines.append(full ? '\n' : ' ');
                lineStart = full ? lines.length() : lineStart;
            }
            lines.append(word);
        }
        return lines.toString();
    }
}
