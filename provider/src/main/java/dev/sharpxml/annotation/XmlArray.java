package dev.sharpxml.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the element that wraps the items of a list, an array or a map. On a resource method or its parameter, it names
 * the root of that entity.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.RECORD_COMPONENT, ElementType.PARAMETER})
public @interface XmlArray {

    /** The wrapper's name. The default is the member's name. */
    String value() default "";

    /**
     * The namespace of the wrapper and its items. The default is that of the member's class. {@code ""} is no
     * namespace.
     */
    String namespace() default "##inherit";

    /** Whether the name is in a namespace. An element's is, unless this says {@code UNQUALIFIED}. */
    XmlSchemaForm form() default XmlSchemaForm.NONE;

    /** Whether a null list is written as {@code xsi:nil="true"}. Otherwise it is left out. */
    boolean nullable() default false;

    /**
     * The position among the elements of its class. If one member of a class has an order, all its elements need one.
     */
    int order() default -1;
}
