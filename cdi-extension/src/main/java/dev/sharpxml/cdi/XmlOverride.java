package dev.sharpxml.cdi;

import jakarta.enterprise.inject.Stereotype;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a mix-in: a class or interface whose annotations stand in for those of a type that cannot be edited.
 *
 * <pre>{@code
 * @XmlOverride(Person.class)
 * @XmlRoot("Employee")
 * public class PersonXml {
 *     @XmlAttribute("GuidID") UUID id;
 * }
 * }</pre>
 *
 * <p>A field or getter matches a member by its Java name. With {@link dev.sharpxml.jaxrs.XmlProfile} the mix-in applies
 * to that profile only. It is never instantiated, and is not a bean.
 */
// A stereotype, so that CDI discovers it where no archive is scanned, as on a plain class path.
@Stereotype
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface XmlOverride {

    /** The type that this mix-in maps. */
    Class<?> value();
}
