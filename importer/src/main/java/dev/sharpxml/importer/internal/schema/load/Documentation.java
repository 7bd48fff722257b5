package dev.sharpxml.importer.internal.schema.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.xerces.xs.XSAnnotation;
import org.apache.xerces.xs.XSObjectList;
import org.jspecify.annotations.Nullable;

/**
 * The text of each {@code xs:annotation}. Xerces would hand that back as XML to parse again, so it is given only a
 * number in its place.
 */
public final class Documentation {
    private static final String MARK = "documentation-number-";
    private static final Pattern NUMBER = Pattern.compile(MARK + "([0-9]+)");
    private static final Set<String> PARAGRAPHS = Set.of("p", "div", "li", "br", "para", "h1", "h2", "h3", "h4");

    private static final String KEEPS_PREFIXES = " keeps-prefixes";

    private final List<String> texts = new ArrayList<>();

    Documentation() {}

    /** The text of Xerces's annotations, with a blank line between paragraphs. */
    public String of(@Nullable XSObjectList annotations) {
        List<String> found = new ArrayList<>();
        for (int i = 0; annotations != null && i < annotations.getLength(); i++) {
            found.add(of((XSAnnotation) annotations.item(i)));
        }
        return found.stream().distinct().collect(Collectors.joining("\n\n")).strip();
    }

    public String of(@Nullable XSAnnotation annotation) {
        Matcher number = NUMBER.matcher(annotation == null ? "" : annotation.getAnnotationString());
        return number.find() ? texts.get(Integer.parseInt(number.group(1))) : "";
    }

    /** Whether one of them has xsd.exe's mark for a class with {@code XmlNamespaceDeclarations}. */
    public boolean keepsPrefixes(XSObjectList annotations) {
        return IntStream.range(0, annotations.getLength())
                .anyMatch(i -> ((XSAnnotation) annotations.item(i))
                        .getAnnotationString()
                        .contains(KEEPS_PREFIXES));
    }

    /** Keeps the annotation's text, and returns what stands for it. */
    String add(XmlElementNode annotation) {
        StringBuilder text = new StringBuilder();
        for (XmlElementNode documentation : annotation.children()) {
            if (documentation.isXsd("documentation")) {
                // The standards that use UN/CEFACT's core components have a dozen fields, of which one is the prose.
                append(
                        documentation
                                .withDescendants()
                                .filter(part -> part.name().getLocalPart().equals("Definition"))
                                .findFirst()
                                .orElse(documentation),
                        text);
                text.append("\n\n");
            }
        }
        texts.add(text.toString().strip());
        boolean keepsPrefixes = annotation
                .withDescendants()
                .anyMatch(part -> part.name().getLocalPart().equals("keepNamespaceDeclarations"));
        return MARK + (texts.size() - 1) + (keepsPrefixes ? KEEPS_PREFIXES : "");
    }

    private static void append(XmlElementNode element, StringBuilder text) {
        for (Object part : element.content()) {
            if (part instanceof XmlElementNode child) {
                String gap = PARAGRAPHS.contains(child.name().getLocalPart()) ? "\n\n" : "";
                append(child, text.append(gap));
                text.append(gap);
            } else {
                text.append(part);
            }
        }
    }
}
