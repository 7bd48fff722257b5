package dev.sharpxml.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Maps a member to an attribute. It holds a scalar, an enum, or a list of them separated by spaces. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface XmlAttribute {

    /** The attribute's name, which may start with {@code xml:}. The default is the member's name. */
    String value() default "";

    /** The attribute's namespace. The default is that of the member's class. {@code ""} is no namespace. */
    String namespace() default "##inherit";

    /** Whether the name has a prefix. By default it has one only if its namespace is not that of the member's class. */
    XmlSchemaForm form() default XmlSchemaForm.NONE;

    /** The XSD type to write, such as {@code "date"}, {@code "hexBinary"} or {@code "unsignedInt"}. */
    String dataType() default "";
}
