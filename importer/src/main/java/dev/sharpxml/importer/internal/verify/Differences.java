package dev.sharpxml.importer.internal.verify;

import dev.sharpxml.importer.internal.verify.Difference.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/**
 * Compares two documents by their content. Prefixes, indentation, comments, the order of attributes, hints at a schema's
 * location and the spelling of a value do not count.
 */
public final class Differences {
    private static final String XSI = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;
    private static final QName TEXT = new QName("text()");
    private static final int LONGEST_QUOTE = 60;

    private final List<Difference> found = new ArrayList<>();

    /** The {@code number}th child of its name, counted from 1. */
    private record Key(QName name, int number) {}

    private Differences() {}

    public static List<Difference> between(Element before, Element after) {
        Differences differences = new Differences();
        String path = "/" + before.getLocalName();
        if (!name(before).equals(name(after))) {
            differences.add(Kind.CHANGED, path, name(before) + " became " + name(after));
        }
        differences.compare(before, after, path);
        return differences.found;
    }

    private void compare(Element before, Element after, String path) {
        Map<QName, String> has = attributes(after);
        attributes(before).forEach((name, value) -> {
            String now = has.remove(name);
            if (now == null) {
                add(Kind.LOST, path + "/@" + name.getLocalPart(), quote(value));
            } else {
                compareValues(value, before, now, after, path + "/@" + name.getLocalPart());
            }
        });
        has.forEach((name, value) -> add(Kind.ADDED, path + "/@" + name.getLocalPart(), quote(value)));
        if (hasChildren(before) || hasChildren(after)) {
            compareChildren(before, after, path);
        } else {
            compareValues(before.getTextContent(), before, after.getTextContent(), after, path);
        }
    }

    private void compareChildren(Element before, Element after, String path) {
        Map<Key, Object> had = children(before);
        Map<Key, Object> has = children(after);
        Iterator<Key> order = has.keySet().stream().filter(had::containsKey).iterator();
        boolean moved = false;
        for (Map.Entry<Key, Object> child : had.entrySet()) {
            Object now = has.get(child.getKey());
            String place = path(path, child.getKey(), had);
            if (now == null) {
                add(Kind.LOST, place, describe(child.getValue(), has.keySet()));
                continue;
            }
            Key next = order.next();
            if (!moved && !next.equals(child.getKey())) {
                moved = true;
                add(
                        Kind.MOVED,
                        path(path, next, had),
                        "it now comes before " + path("", child.getKey(), had).substring(1));
            }
            if (child.getValue() instanceof Element one && now instanceof Element other) {
                compare(one, other, place);
            } else if (!child.getValue().equals(now)) {
                add(Kind.CHANGED, place, quote(child.getValue().toString()) + " became " + quote(now.toString()));
            }
        }
        has.forEach((key, child) -> {
            if (!had.containsKey(key)) {
                add(Kind.ADDED, path(path, key, has), describe(child, had.keySet()));
            }
        });
    }

    private void compareValues(String before, Element was, String after, Element is, String path) {
        if (!Values.areSame(before, after) && !resolved(before, was).equals(resolved(after, is))) {
            add(before.isEmpty() ? Kind.ADDED : Kind.CHANGED, path, quote(before) + " became " + quote(after));
        }
    }

    /** The text as qualified names, whose prefixes may differ. Blank text has no names, so it stands for itself. */
    private static List<String> resolved(String text, Element scope) {
        if (text.isBlank()) {
            return List.of(text);
        }
        return Arrays.stream(text.strip().split(" ", -1))
                .map(word -> {
                    int colon = word.indexOf(':');
                    String namespace = scope.lookupNamespaceURI(colon < 0 ? null : word.substring(0, colon));
                    return namespace == null ? word : "{" + namespace + "}" + word.substring(colon + 1);
                })
                .toList();
    }

    private static Map<QName, String> attributes(Element element) {
        Map<QName, String> attributes = new LinkedHashMap<>();
        NamedNodeMap all = element.getAttributes();
        for (int i = 0; i < all.getLength(); i++) {
            QName name = name(all.item(i));
            String value = all.item(i).getNodeValue();
            boolean saysNothing = name.getNamespaceURI().equals(XSI)
                    && (name.getLocalPart().endsWith("Location")
                            || (name.getLocalPart().equals("nil")
                                    && Set.of("false", "0").contains(value)));
            if (!saysNothing && !name.getNamespaceURI().equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI)) {
                attributes.put(name, value);
            }
        }
        return attributes;
    }

    /** The elements, and the runs of text between them that are more than white space. */
    private static Map<Key, Object> children(Element parent) {
        Map<Key, Object> children = new LinkedHashMap<>();
        Map<QName, Integer> counts = new HashMap<>();
        StringBuilder run = new StringBuilder();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Text text) {
                run.append(text.getData());
            }
            if (child instanceof Element || child.getNextSibling() == null) {
                if (!run.toString().isBlank()) {
                    children.put(new Key(TEXT, counts.merge(TEXT, 1, Integer::sum)), run.toString());
                }
                run.setLength(0);
            }
            if (child instanceof Element) {
                children.put(new Key(name(child), counts.merge(name(child), 1, Integer::sum)), child);
            }
        }
        return children;
    }

    private static boolean hasChildren(Element element) {
        Node child = element.getFirstChild();
        while (child != null && !(child instanceof Element)) {
            child = child.getNextSibling();
        }
        return child != null;
    }

    private static String path(String parent, Key key, Map<Key, Object> siblings) {
        boolean several = siblings.containsKey(new Key(key.name(), 2));
        return parent + "/" + key.name().getLocalPart() + (several ? "[" + key.number() + "]" : "");
    }

    /** The namespace is told where the other document has the name in another, since the paths are then alike. */
    private static String describe(Object child, Set<Key> others) {
        if (!(child instanceof Element element)) {
            return quote(child.toString());
        }
        QName name = name(element);
        if (others.stream()
                .anyMatch(key -> key.name().getLocalPart().equals(name.getLocalPart())
                        && !key.name().equals(name))) {
            return "in the namespace " + quote(name.getNamespaceURI());
        }
        return hasChildren(element) || element.getTextContent().isEmpty() ? "" : quote(element.getTextContent());
    }

    private static QName name(Node node) {
        return new QName(node.getNamespaceURI(), node.getLocalName());
    }

    private static String quote(String text) {
        String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + start.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t") + '"';
    }

    private void add(Kind kind, String path, String detail) {
        found.add(new Difference(kind, path, detail));
    }
}
