package dev.sharpxml;

import javax.xml.namespace.QName;

/** Something in a document that no member took, as told to {@link XmlReaderSettings#unknownNodeListener()}. */
public interface XmlUnknownNode {

    /** The sorts of node. */
    enum Kind {
        /** An element, which is skipped with all that is in it. */
        ELEMENT,
        /** An attribute. */
        ATTRIBUTE,
        /** Text that is not white space alone. */
        TEXT
    }

    /** What sort of node this is. */
    Kind kind();

    /** The name of the element or attribute; {@code #text} for text. */
    QName name();

    /** The attribute's value or the text; empty for an element. */
    String text();

    /** Where the node is, such as {@code /Order/Lines/Line[3]/Colour}. */
    String path();

    /** The line, counted from 1; 0 if the source has no lines. */
    int line();

    /** The column, counted from 1; 0 if the source has no lines. */
    int column();
}
