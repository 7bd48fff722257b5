package dev.sharpxml.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps the elements that no other member takes. The member is an {@link org.w3c.dom.Element}, or an array or list of
 * them.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.RECORD_COMPONENT})
@Repeatable(XmlAnyElement.List.class)
public @interface XmlAnyElement {

    /** The one name to take. The default is any. */
    String value() default "";

    /** The namespace of that name. The default is that of the member's class. {@code ""} is no namespace. */
    String namespace() default "##inherit";

    /**
     * The position among the elements of its class. If one member of a class has an order, all its elements need one.
     */
    int order() default -1;

    /** An {@link XmlTransparent} record that holds each element, where the member's type cannot be an element itself. */
    Class<?> type() default void.class;

    /** Holds repeated annotations. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.FIELD, ElementType.METHOD, ElementType.RECORD_COMPONENT})
    @interface List {

        /** The annotations, in source order. */
        XmlAnyElement[] value();
    }
}
