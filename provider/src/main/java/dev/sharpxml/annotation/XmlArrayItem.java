package dev.sharpxml.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the items inside a wrapped list. Repeat it to give each type of item, or each level of a nested list, a name of
 * its own. On a resource method or its parameter, it names the items of that entity.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.RECORD_COMPONENT, ElementType.PARAMETER})
@Repeatable(XmlArrayItem.List.class)
public @interface XmlArrayItem {

    /** The item's name. The default is its type's XML name. */
    String value() default "";

    /** The item's namespace. The default is the wrapper's. {@code ""} is no namespace. */
    String namespace() default "##inherit";

    /** Whether the name is in a namespace. An element's is, unless this says {@code UNQUALIFIED}. */
    XmlSchemaForm form() default XmlSchemaForm.NONE;

    /** Whether a null item is written as {@code xsi:nil="true"}. Otherwise it is left out. */
    boolean nullable() default true;

    /** The type of item that takes this name. The default is the list's item type. */
    Class<?> type() default void.class;

    /** The XSD type to write, such as {@code "date"}, {@code "hexBinary"} or {@code "unsignedInt"}. */
    String dataType() default "";

    /** The level of a nested list that this applies to, counted from 0 at the outermost. */
    int nestingLevel() default 0;

    /** Holds repeated annotations. */
    @Documented
    @Retention(RetentionPolicy.RUNTIME)
    @Target({ElementType.FIELD, ElementType.METHOD, ElementType.RECORD_COMPONENT, ElementType.PARAMETER})
    @interface List {

        /** The annotations, in source order. */
        XmlArrayItem[] value();
    }
}
