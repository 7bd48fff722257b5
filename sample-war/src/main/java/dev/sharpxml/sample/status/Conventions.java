package dev.sharpxml.sample.status;

import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;
import java.util.Locale;

/** Defines a profile that maps by convention, where the others follow .NET's XmlSerializer. */
@Dependent
public class Conventions {
    @Produces
    @XmlProfile("conventions")
    XmlSerializerFactory factory() {
        return XmlSerializerFactory.builder().conventions(Locale.ROOT).build();
    }
}
