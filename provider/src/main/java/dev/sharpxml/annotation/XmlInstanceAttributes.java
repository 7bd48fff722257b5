package dev.sharpxml.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an {@code Object} in which the serializer keeps the {@code xsi:} attributes that no value stands for, so that they
 * are written back: {@code xsi:schemaLocation}, {@code xsi:nil="false"}, and an {@code xsi:type} that selects no subclass.
 * It covers the class's element, and those of its lists and simple values. A simple value that has changed since it was
 * read is written without them, and so are the simple items of a list whose size has changed.
 * The member is not written itself, and null in it keeps nothing.
 *
 * <p>As a root, a record of an {@linkplain XmlType#anonymous anonymous} type with only this, an {@link XmlText} and
 * perhaps {@link XmlNamespaceDeclarations} stands for a simple value, and so may have any {@code xsi:type}. If that root is nil
 * and has other attributes, it is read as the record with no text.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.RECORD_COMPONENT})
public @interface XmlInstanceAttributes {}
