package dev.sharpxml.internal.write;

import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.support.Dom;
import dev.sharpxml.internal.support.DomForm;
import dev.sharpxml.internal.support.InheritedPrefixes;
import dev.sharpxml.internal.support.Quotes;
import dev.sharpxml.internal.support.Token;
import dev.sharpxml.internal.support.Uris;
import dev.sharpxml.internal.support.ValueException;
import java.util.HashSet;
import java.util.Set;
import javax.xml.namespace.QName;
import org.w3c.dom.Attr;
import org.w3c.dom.Node;

/** Writes the user's DOM nodes with the prefixes and declarations that they have. */
final class DomWriter {

    private DomWriter() {}

    /** The attributes and content of an element that has been started, as an {@code Object} holds them. */
    static void writeAll(Node[] nodes, Output out) {
        Set<QName> seen = new HashSet<>();
        for (Node node : nodes) {
            if (node instanceof Attr attribute) {
                attribute(attribute, seen, out);
            }
        }
        for (Node node : nodes) {
            if (node != null && !(node instanceof Attr)) {
                write(node, out);
            }
        }
    }

    static void write(Node node, Output out) {
        switch (node.getNodeType()) {
            case Node.ELEMENT_NODE -> element(node, out);
            case Node.TEXT_NODE -> out.text(node.getNodeValue());
            case Node.CDATA_SECTION_NODE -> out.content().cdata(node.getNodeValue());
            case Node.COMMENT_NODE -> out.comment(node.getNodeValue());
            case Node.PROCESSING_INSTRUCTION_NODE -> out.instruction(node.getNodeName(), node.getNodeValue());
            case Node.ATTRIBUTE_NODE -> throw new ValueException("a DOM attribute cannot stand among elements");
            default -> children(node, out);
        }
    }

    private static void element(Node element, Output out) {
        QName name = Dom.name(element);
        try {
            XmlName checked = XmlName.checked(name.getNamespaceURI(), name.getLocalPart());
            Token prefix = out.start(name.getPrefix().isEmpty() ? null : new Token(name.getPrefix()), checked);
            if (element.hasAttributes()) {
                Set<QName> seen = new HashSet<>();
                for (Attr attribute : DomForm.attributesOf(element)) {
                    attribute(attribute, seen, out);
                }
            }
            children(element, out);
            DomForm form = element.hasChildNodes() ? null : DomForm.of(element);
            if (form != null && form.endTag()) {
                out.content().fullEndTag();
            }
            out.end(prefix, checked);
        } catch (RuntimeException e) {
            throw WriteFailure.in(name.getLocalPart(), null, e);
        }
    }

    private static void attribute(Attr attribute, Set<QName> seen, Output out) {
        QName name = Dom.name(attribute);
        if (!seen.add(name)) {
            throw new ValueException("the attribute " + Quotes.quote(name.getLocalPart()) + " comes twice");
        }
        if (!isNeedless(attribute, name, out)) {
            out.attribute(name, attribute.getValue());
        }
    }

    private static boolean isNeedless(Attr attribute, QName name, Output out) {
        String prefix = name.getLocalPart().equals("xmlns") ? "" : name.getLocalPart();
        return name.getNamespaceURI().equals(Uris.XMLNS)
                && attribute.getValue().equals(out.scope().uriOf(prefix))
                && InheritedPrefixes.isMarked(attribute);
    }

    private static void children(Node parent, Output out) {
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            write(child, out);
        }
    }
}
