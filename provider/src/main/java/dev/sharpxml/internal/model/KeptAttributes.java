package dev.sharpxml.internal.model;

import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * What an {@code @XmlInstanceAttributes} member holds: the attributes of one element that its value does not stand for. The
 * children of a class's are its members, by position. Theirs, and a list's, are elements, by their index in a path.
 * Nothing changes it once its element has been read.
 */
public final class KeptAttributes implements Serializable {
    /** The child that a record has for its {@linkplain ObjectMapping#simpleValue simple value}. */
    public static final int SIMPLE_VALUE = -1;

    private static final long serialVersionUID = 1L;

    private final LinkedHashMap<QName, String> others = new LinkedHashMap<>(2);
    private final HashMap<Integer, KeptAttributes> children = new HashMap<>(2);

    /** Null if only elements further down have any. */
    private @Nullable QName element;

    private @Nullable QName type;
    private @Nullable String text;
    private boolean nil;

    /** How many items a list had. */
    private int size = -1;

    public void keep(QName elementName, @Nullable QName xsiType, Map<QName, String> otherAttributes) {
        element = elementName;
        type = xsiType;
        others.putAll(otherAttributes);
    }

    public void keepText(String value) {
        text = value;
    }

    public void markNil() {
        nil = true;
    }

    public void keepSize(int items) {
        size = items;
    }

    /** Items are known only by their index, which says nothing once some have been added or removed. */
    public boolean fitsSize(int items) {
        return size == items;
    }

    public boolean isEmpty() {
        return element == null;
    }

    public KeptAttributes makeChild(int key) {
        return children.computeIfAbsent(key, absent -> new KeptAttributes());
    }

    public @Nullable KeptAttributes child(int key) {
        return children.get(key);
    }

    /** Under another name, the schema may not allow the same attributes. */
    public boolean fits(XmlName name) {
        return element == null || name.is(element.getNamespaceURI(), element.getLocalPart());
    }

    public @Nullable QName type() {
        return type;
    }

    public Map<QName, String> others() {
        return others;
    }

    /** A simple value as it was spelt, which its {@link #type} may demand. A qualified name is in Java's form. */
    public @Nullable String text() {
        return text;
    }

    public boolean isNil() {
        return nil;
    }
}
