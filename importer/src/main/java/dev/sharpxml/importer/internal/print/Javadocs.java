package dev.sharpxml.importer.internal.print;

import dev.sharpxml.importer.internal.source.Doc;
import dev.sharpxml.importer.internal.source.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Prints {@link Doc}s as comments of escaped lines. */
final class Javadocs {
    private static final int WIDTH = 110;
    private static final Pattern PLAIN_CODE = Pattern.compile("[\\w .,:;()<>\\[\\]=+*|!?#'\"-]+");

    private final SourceText out;
    private final String packageName;

    Javadocs(SourceText out, String packageName) {
        this.out = out;
        this.packageName = packageName;
    }

    /** Prints nothing for a comment with no text. */
    void print(Doc doc) {
        List<String> paragraphs = paragraphs(doc);
        if (paragraphs.isEmpty()) {
            return;
        }
        out.add("/**").endLine();
        printWrapped(paragraphs.get(0));
        for (String later : paragraphs.subList(1, paragraphs.size())) {
            out.add(" *").endLine();
            printWrapped("<p>" + later);
        }
        out.add(" */").endLine();
    }

    private List<String> paragraphs(Doc doc) {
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
                String finished = paragraph.toString().strip();
                if (!finished.isEmpty()) {
                    paragraphs.add(finished);
                }
                paragraph.setLength(0);
            }
        }
        return paragraphs;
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

    private void printWrapped(String paragraph) {
        out.add(" *");
        int width = 0;
        for (String word : paragraph.split(" ", -1)) {
            if (word.isEmpty()) {
                continue;
            }
            if (width > 0 && width + word.length() > WIDTH) {
                out.endLine();
                out.add(" *");
                width = 0;
            }
            out.add(" ").add(word);
            width += word.length() + 1;
        }
        out.endLine();
    }
}
