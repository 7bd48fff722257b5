package dev.sharpxml.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives an enum constant its spelling in XML. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface XmlEnum {

    /** The spelling, which may be empty. The default is the constant's name. */
    String value() default "##inherit";

    /** More spellings that are read as this constant, and never written. */
    String[] aliases() default {};
}
