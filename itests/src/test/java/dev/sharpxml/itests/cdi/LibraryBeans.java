package dev.sharpxml.itests.cdi;

import dev.sharpxml.XmlAttributeOverrides;
import dev.sharpxml.XmlAttributes;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.cdi.XmlOverride;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;

/** Deployed in a jar of its own. */
@Dependent
public class LibraryBeans {
    @XmlOverride(Employee.Phone.class)
    public static class PhoneXml {
        @XmlAttribute
        String number;
    }

    @Produces
    XmlAttributeOverrides grades() {
        return XmlAttributeOverrides.builder()
                .add(
                        Employee.Grade.class,
                        "SENIOR",
                        XmlAttributes.builder().enumValue("Sr").build())
                .build();
    }
}
