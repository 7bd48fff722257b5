package dev.sharpxml.sample.customers;

import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.cdi.XmlOverride;
import dev.sharpxml.jaxrs.XmlProfile;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.NullUnmarked;

/** The annotations that {@link Customer} has in the legacy profile. Members match by name. */
@XmlOverride(Customer.class)
@XmlProfile("legacy")
@XmlRoot("Client")
@NullUnmarked
public class LegacyCustomerXml {
    @XmlAttribute("GuidID")
    UUID id;

    @XmlElement("FullName")
    String name;

    @XmlIgnore
    LocalDate since;
}
