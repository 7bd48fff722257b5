package dev.sharpxml.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives an enum constant the number that it has in C#. If one constant has a number, all need one.
 *
 * <pre>
 * enum Right { &#64;XmlEnumNumber(0) None, &#64;XmlEnumNumber(1) Read, &#64;XmlEnumNumber(2) Write, &#64;XmlEnumNumber(3) All }
 * </pre>
 *
 * <p>An {@code EnumSet} is then written as .NET writes the union of its numbers: an empty one as {@code None}, and
 * {@code Read} with {@code Write} as {@code All}. It is read as the smallest constants that make up that union. The number
 * is also what is written for an {@code Object} that holds a constant of an enum which the model does not know.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface XmlEnumNumber {
    /** The number. */
    long value() default 0;
}
