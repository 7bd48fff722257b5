package dev.sharpxml.internal.read.values;

import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.read.events.Cursor;
import dev.sharpxml.internal.support.Dom;
import dev.sharpxml.internal.support.InheritedPrefixes;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.XmlNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamReader;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.Text;

/**
 * Keeps the meaning of a value such as {@code xsi:type="xs:string"} in DOM content, whose prefix is often declared on
 * the document's root. Any value that is just a name with a declared prefix is taken for such a one.
 */
final class ValuePrefixes {
    private static final int LONGEST_NAME = 300;

    private final Cursor cursor;
    private final XMLStreamReader parser;

    /** How many of the open DOM elements declare each prefix. */
    private final Map<String, Integer> declaredInside = new HashMap<>();

    ValuePrefixes(Cursor cursor) {
        this.cursor = cursor;
        this.parser = cursor.parser;
    }

    /** Sees to the attributes of the start tag that the parser is on. Returns the prefixes that it declares. */
    List<String> start(Element element) {
        List<String> declared = new ArrayList<>();
        for (int i = 0; i < parser.getNamespaceCount(); i++) {
            declared.add(Uris.orEmpty(parser.getNamespacePrefix(i)));
            declaredInside.merge(declared.get(i), 1, Integer::sum);
        }
        for (int i = 0; i < cursor.attributes.count(); i++) {
            boolean isType = XmlName.TYPE.is(cursor.attributes.namespace(i), cursor.attributes.local(i));
            declareFor(cursor.attributes.value(i), isType, element);
        }
        return declared;
    }

    /** Sees to the text of the element whose end tag the parser is on. */
    void end(Element element, List<String> declared) {
        if (element.getFirstChild() instanceof Text text && text.getNextSibling() == null) {
            declareFor(text.getData(), false, element);
        }
        declared.forEach(
                prefix -> declaredInside.computeIfPresent(prefix, (key, count) -> count == 1 ? null : count - 1));
    }

    /** Gives {@code element} the declaration that {@code value} needs. Only an {@code xsi:type} needs the default one. */
    private void declareFor(String value, boolean isType, Element element) {
        int colon = value.length() > LONGEST_NAME ? -1 : value.indexOf(':');
        if (colon == 0 || (colon < 0 && !isType)) {
            return;
        }
        String prefix = colon < 0 ? "" : value.substring(0, colon).stripLeading();
        String uri = Uris.orEmpty(parser.getNamespaceContext().getNamespaceURI(prefix));
        String name = prefix.isEmpty() ? "xmlns" : Dom.qualified("xmlns", prefix);
        if (!declaredInside.containsKey(prefix)
                && !prefix.equals(Uris.orEmpty(element.getPrefix()))
                && !prefix.equals("xml")
                && XmlNames.bindingFault(prefix, uri) == null
                && XmlNames.isName(value.substring(colon + 1).strip())
                && !element.hasAttribute(name)) {
            cursor.limits.heapEstimate().attribute("xmlns", prefix, uri);
            cursor.limits.heapEstimate().map();
            Attr declaration = element.getOwnerDocument().createAttributeNS(Uris.XMLNS, name);
            declaration.setValue(uri);
            InheritedPrefixes.mark(declaration);
            element.setAttributeNode(declaration);
        }
    }
}
