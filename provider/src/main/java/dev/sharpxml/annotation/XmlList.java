package dev.sharpxml.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Maps a list of scalars to one text with spaces between the items, as XSD's {@code list}: {@code <Pos>1 2</Pos>}. In a
 * list of lists it applies to the innermost. An attribute's list is such a text without it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface XmlList {}
