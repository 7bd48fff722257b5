package dev.sharpxml.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes types known that no member declares, so that they can be written and read with {@code xsi:type}. The permitted
 * subtypes of a sealed type are known without it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface XmlInclude {

    /** The subtypes, or the types that an {@code Object} member holds. */
    Class<?>[] value() default {};
}
