package dev.sharpxml.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Maps a record of one component as that component alone. The record only gives the value a type of its own, so that a
 * choice can be a sealed type:
 *
 * <pre>
 * sealed interface Contact {
 *     &#64;XmlTransparent record Phone(String number) implements Contact {}
 *     &#64;XmlTransparent record Fax(String number) implements Contact {}
 * }
 *
 * &#64;XmlElement(value = "Phone", type = Contact.Phone.class)
 * &#64;XmlElement(value = "Fax", type = Contact.Fax.class)
 * public List&lt;Contact&gt; contacts;
 * </pre>
 *
 * <p>A nil element is the record with null in it. The component may have {@link XmlList}, {@link XmlArrayItem} and
 * {@link XmlConvert}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface XmlTransparent {}
