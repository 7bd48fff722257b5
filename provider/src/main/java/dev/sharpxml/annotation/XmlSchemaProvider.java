package dev.sharpxml.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says what an {@link dev.sharpxml.XmlSerializable} is in XML Schema, as .NET's attribute of this name does. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface XmlSchemaProvider {
    /** The name of its schema type, which also names it as a root or an item. By default the type has no name. */
    String value() default "";

    /** The namespace of that type. It may be XSD's own, for a type such as {@code string}. */
    String namespace() default "";

    /**
     * Whether a value is an element of any name, as C#'s {@code XElement} is. {@code writeXml} then writes that whole
     * element, and {@code readXml} starts on it. It stands inside its member's element, and alone as a root or with
     * {@link XmlAnyElement}.
     */
    boolean any() default false;
}
