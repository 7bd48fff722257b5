package dev.sharpxml.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Maps a member to the text of its class's element. On a list that also has {@link XmlElement}s, it gives mixed
 * content.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface XmlText {

    /** The type of value that is text. The default is the member's type, or that of its items. */
    Class<?> type() default void.class;

    /** The XSD type to write, such as {@code "date"}, {@code "hexBinary"} or {@code "unsignedInt"}. */
    String dataType() default "";

    /**
     * Whether white space alone between two elements is text too, as it is in prose, and not indentation. The element's
     * content is then never indented. It is for a list.
     */
    boolean keepSpace() default false;
}
