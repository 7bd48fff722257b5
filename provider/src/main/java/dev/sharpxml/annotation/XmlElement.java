package dev.sharpxml.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Maps a member to an element. On a list, each item is such an element, with no wrapper. Repeat it to give each type of
 * value a name of its own:
 *
 * <pre>
 * &#64;XmlElement(value = "Number", type = Integer.class)
 * &#64;XmlElement(value = "Word", type = String.class)
 * public List&lt;Object&gt; tokens;
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.RECORD_COMPONENT})
@Repeatable(XmlElement.List.class)
public @interface XmlElement {

    /** The element's name. The default is the member's name or, where the annotation is repeated, the type's. */
    String value() default "";

    /** The element's namespace. The default is that of the member's class. {@code ""} is no namespace. */
    String namespace() default "##inherit";

    /** Whether the name is in a namespace. An element's is, unless this says {@code UNQUALIFIED}. */
    XmlSchemaForm form() default XmlSchemaForm.NONE;

    /** Whether null is written as {@code xsi:nil="true"}. Otherwise it is left out. */
    boolean nullable() default false;

    /**
     * The position among the elements of its class. If one member of a class has an order, all its elements need one.
     */
    int order() default -1;

    /** The type of value that this element holds. The default is the member's type, or that of its items. */
    Class<?> type() default void.class;

    /** The XSD type to write, such as {@code "date"}, {@code "hexBinary"} or {@code "unsignedInt"}. */
    String dataType() default "";

    /**
     * The XML text that an empty element is read as, like an element's {@code default} in XSD. Unlike with
     * {@link XmlDefaultValue}, that value is written like any other.
     */
    String whenEmpty() default "";

    /** Holds repeated annotations. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.FIELD, ElementType.METHOD, ElementType.RECORD_COMPONENT})
    @interface List {

        /** The annotations, in source order. */
        XmlElement[] value();
    }
}
