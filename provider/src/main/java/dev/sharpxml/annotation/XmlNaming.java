package dev.sharpxml.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Chooses how members get their XML names. A type's choice beats its package's, which beats the factory's. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.PACKAGE})
public @interface XmlNaming {

    /** The style. */
    Style value() default Style.PASCAL_CASE;

    /** A way to make an XML name from a member's Java name. */
    enum Style {
        /** Raises the first letter, as C# names have it: {@code catalogName} is {@code CatalogName}. */
        PASCAL_CASE,
        /** Keeps the Java name. */
        AS_DECLARED
    }
}
