package dev.sharpxml.internal.support;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/**
 * What a DOM element was like in its document, and Java's DOM forgets: it sorts attributes, and has one sort of empty
 * element.
 *
 * @param attributes their qualified names, in order
 * @param endTag whether the element had one
 */
public record DomForm(List<String> attributes, boolean endTag) implements Serializable {
    private static final String KEY = DomForm.class.getName();

    public static @Nullable DomForm of(Node element) {
        return element.getUserData(KEY) instanceof DomForm form ? form : null;
    }

    public void attachTo(Node element) {
        element.setUserData(KEY, this, null);
    }

    /** The element's attributes in the order that they had, and then any that have been added. */
    public static List<Attr> attributesOf(Node element) {
        List<Attr> attributes = new ArrayList<>();
        DomForm form = of(element);
        NamedNodeMap present = element.hasAttributes() ? element.getAttributes() : null;
        for (int i = 0; present != null && i < present.getLength(); i++) {
            attributes.add((Attr) present.item(i));
        }
        if (form != null) {
            Map<String, Integer> places = new HashMap<>();
            form.attributes.forEach(name -> places.put(name, places.size()));
            attributes.sort(Comparator.comparing(attribute -> places.getOrDefault(attribute.getName(), places.size())));
        }
        return attributes;
    }
}
