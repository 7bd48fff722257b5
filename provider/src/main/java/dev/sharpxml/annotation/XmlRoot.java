package dev.sharpxml.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names the root element of a document. On a resource method or its parameter, it names the root of that entity. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.PARAMETER})
public @interface XmlRoot {

    /** The element's name. The default is the type's XML name. */
    String value() default "";

    /**
     * The element's namespace, and that of the type's members wherever the type is used, unless {@link XmlType} gives
     * another. The default is the factory's. {@code ""} is no namespace.
     */
    String namespace() default "##inherit";

    /** Whether a null root has {@code xsi:nil="true"}. Otherwise it is an empty element. */
    boolean nullable() default true;
}
