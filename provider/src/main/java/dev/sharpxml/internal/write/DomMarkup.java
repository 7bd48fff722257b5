package dev.sharpxml.internal.write;

import dev.sharpxml.internal.model.XmlName;
import dev.sharpxml.internal.scalar.ValueRules;
import dev.sharpxml.internal.support.Dom;
import dev.sharpxml.internal.support.Token;
import dev.sharpxml.internal.support.Uris;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Builds DOM nodes. They join the caller's tree only once they are whole. */
final class DomMarkup extends Markup {

    private final Document document;
    private final Node fragment;
    private final boolean checkCharacters;
    private Node current;

    DomMarkup(Document document, ValueRules rules, boolean checkCharacters) {
        super(rules);
        this.document = document;
        this.fragment = document.createDocumentFragment();
        this.checkCharacters = checkCharacters;
        this.current = fragment;
    }

    Node root() {
        return fragment.getFirstChild();
    }

    @Override
    void startTag(@Nullable Token prefix, XmlName name) {
        current = current.appendChild(document.createElementNS(Uris.orNull(name.namespace()), qualified(prefix, name)));
    }

    @Override
    void namespace(@Nullable Token prefix, String uri) {
        // An XmlSerializable may start an element by its local name, and only then say which namespace that is in.
        if (prefix == null
                && current.getPrefix() == null
                && !Uris.orEmpty(current.getNamespaceURI()).equals(uri)) {
            current = document.renameNode(current, Uris.orNull(uri), current.getNodeName());
        }
        ((Element) current)
                .setAttributeNS(Uris.XMLNS, prefix == null ? "xmlns" : "xmlns:" + prefix.text(), checked(uri));
    }

    @Override
    void attribute(@Nullable Token prefix, XmlName name, String value) {
        ((Element) current).setAttributeNS(Uris.orNull(name.namespace()), qualified(prefix, name), checked(value));
    }

    @Override
    void text(String text) {
        if (!text.isEmpty()) {
            current.appendChild(document.createTextNode(checked(text)));
        }
    }

    @Override
    void cdata(String text) {
        current.appendChild(document.createCDATASection(checked(text)));
    }

    @Override
    void comment(String text) {
        current.appendChild(document.createComment(text));
    }

    @Override
    void instruction(String target, String data) {
        current.appendChild(document.createProcessingInstruction(target, data));
    }

    @Override
    void endTag(@Nullable Token prefix, XmlName name) {
        current = current.getParentNode();
    }

    private String checked(String text) {
        return Characters.checked(text, checkCharacters);
    }

    private static String qualified(@Nullable Token prefix, XmlName name) {
        return Dom.qualified(text(prefix), name.local());
    }
}
