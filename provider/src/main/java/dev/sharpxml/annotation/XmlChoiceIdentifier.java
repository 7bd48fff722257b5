package dev.sharpxml.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Tells apart the {@link XmlElement}s of a member where the value's type cannot. Another member, marked {@link
 * XmlIgnore}, holds an enum constant with the element's name, or a list of them beside a list.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface XmlChoiceIdentifier {

    /** The Java name of the member that holds the choice. */
    String value() default "";
}
