package dev.sharpxml.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Leaves a member out when it has this value, as .NET's {@code DefaultValue} does. Give a field the same initial value,
 * since reading does not set a member that is absent. A record component that is absent gets this value.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface XmlDefaultValue {

    /** The default, as XML text. */
    String value() default "";
}
