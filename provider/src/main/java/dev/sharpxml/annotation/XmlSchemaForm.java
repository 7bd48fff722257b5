package dev.sharpxml.annotation;

/** Whether the name of an element or attribute is in a namespace. */
public enum XmlSchemaForm {
    /** The default: elements are qualified, and attributes only when in a namespace other than their class's. */
    NONE,
    /** The name is in its namespace. */
    QUALIFIED,
    /** The name is in no namespace. */
    UNQUALIFIED
}
