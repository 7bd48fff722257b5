package dev.sharpxml.jaxrs;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names a configuration, so that one class can have several XML shapes.
 *
 * <pre>{@code
 * @GET @Path("v1") @XmlProfile("legacy") public Person old() { ... }
 * @GET @Path("v2") public Person current() { ... }
 * }</pre>
 *
 * <p>It selects the profile on a resource's class, method or entity parameter; the nearest wins. Profiles are defined
 * with {@link XmlSerializerFeature#withProfile}, or with the CDI extension, for which this annotation is a qualifier.
 */
// Not a @Qualifier itself: that would take @Default from a resource class where the extension is absent.
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD, ElementType.PARAMETER, ElementType.FIELD})
public @interface XmlProfile {

    /** The profile's name. */
    String value();
}
