package dev.sharpxml.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names a class or an enum as it appears in {@code xsi:type}, in default item and root names, and in schemas. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface XmlType {

    /**
     * The type's name. The default is its simple name. In a generic type's name, <code>{T}</code> stands for the
     * argument of {@code T}.
     */
    String value() default "";

    /**
     * The namespace of the type and its members. The default is that of the element which holds it. {@code ""} is no
     * namespace.
     */
    String namespace() default "##inherit";

    /** Whether a schema declares the type inside each element that uses it, with no name. */
    boolean anonymous() default false;
}
