package dev.sharpxml.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a {@code List<String>} that keeps the order of a class's elements, as XSD's {@code all} needs. Reading gives it
 * the Java names of the members, as their elements came. Writing starts with the members that it names, and goes on
 * with the others in their usual order. It is not written itself.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface XmlElementOrder {}
