package dev.sharpxml.importer.internal.print;

import com.palantir.javapoet.CodeBlock;
import dev.sharpxml.importer.internal.source.Doc;
import dev.sharpxml.importer.internal.source.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Lays out a {@link Doc} in escaped lines. */
final class Javadocs {
    private static final int WIDTH = 110;
    private static final Pattern PLAIN_CODE = Pattern.compile("[\\w .,:;()<>\\[\\]=+*|!?#'\"-]+");
    private static final Pattern BLANKS = Pattern.compile(" +");

    private Javadocs() {}

    static CodeBlock of(Doc doc, String packageName) {
        List<String> paragraphs = new ArrayList<>();
        StringBuilder paragraph = new StringBuilder();
        for (Doc.Part part : doc.paragraph().parts()) {
            if (part instanceof Doc.Text text) {
                paragraph.append(Escapes.javadoc(text.text()));
            } else if (part instanceof Doc.CodeText code) {
                paragraph.append(code(code.text()));
            } else if (part instanceof Doc.Link link) {
                paragraph
                        .append("{@link ")
                        .append(name(link.type(), packageName))
                        .append('}');
            } else {
                if (!paragraph.toString().isBlank()) {
                    paragraphs.add(wrapped((paragraphs.isEmpty() ? "" : "<p>")
                            + paragraph.toString().strip()));
                }
                paragraph.setLength(0);
            }
        }
        return paragraphs.isEmpty() ? CodeBlock.of("") : CodeBlock.of("$L\n", String.join("\n\n", paragraphs));
    }

    private static String code(String text) {
        if (text.isBlank()) {
            return " ";
        }
        return PLAIN_CODE.matcher(text).matches()
                ? "{@code " + text + "}"
                : "<code>" + Escapes.javadoc(text) + "</code>";
    }

    private static String name(JavaType.Named type, String packageName) {
        return type.packageName().equals(packageName) ? String.join(".", type.simpleNames()) : type.toString();
    }

    private static String wrapped(String paragraph) {
        StringBuilder lines = new StringBuilder();
        int lineStart = 0;
        for (String word : BLANKS.split(paragraph, -1)) {
            if (lines.length() > lineStart) {
                boolean full = lines.length() - lineStart + word.length() >= WIDTH;
                lines.append(full ? '\n' : ' ');
                lineStart = full ? lines.length() : lineStart;
            }
            lines.append(word);
        }
        return lines.toString();
    }
}
