package dev.sharpxml.importer.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Javadoc comment. All its text is plain: the printer escapes it. */
public record Doc(List<Part> parts) {
    public static final Doc NONE = new Doc(List.of());

    private static final Pattern BLANK_LINE = Pattern.compile("\\n[ \\t\\r]*\\n");

    public sealed interface Part {}

    public record Text(String text) implements Part {}

    public record CodeText(String text) implements Part {}

    public record Link(JavaType.Named type) implements Part {}

    public record ParagraphBreak() implements Part {}

    public static Doc of(String text) {
        return NONE.text(text);
    }

    /** Adds text, in which a blank line starts a paragraph. */
    public Doc text(String text) {
        List<Part> longer = new ArrayList<>(parts);
        String[] paragraphs = BLANK_LINE.split(text, -1);
        for (int i = 0; i < paragraphs.length; i++) {
            if (i > 0) {
                longer.add(new ParagraphBreak());
            }
            longer.add(new Text(paragraphs[i]));
        }
        return new Doc(List.copyOf(longer));
    }

    public Doc code(String text) {
        return new Doc(Lists.plus(parts, new CodeText(text)));
    }

    public Doc link(JavaType.Named type) {
        return new Doc(Lists.plus(parts, new Link(type.raw())));
    }

    /** Ends the paragraph, if one has begun. */
    public Doc paragraph() {
        return new Doc(Lists.plus(parts, new ParagraphBreak()));
    }

    /** Adds another comment as paragraphs of its own. */
    public Doc then(Doc next) {
        return new Doc(Stream.concat(paragraph().parts().stream(), next.parts().stream())
                .toList());
    }

    /** Adds a paragraph that says what is left for a person to do. */
    public Doc todo(String text) {
        return paragraph().text("TODO: " + text).paragraph();
    }

    public boolean isEmpty() {
        return parts.stream()
                .allMatch(part -> part instanceof ParagraphBreak
                        || (part instanceof Text text && text.text().isBlank()));
    }
}
