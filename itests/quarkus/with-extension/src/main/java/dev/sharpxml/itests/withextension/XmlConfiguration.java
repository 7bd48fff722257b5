package dev.sharpxml.itests.withextension;

import dev.sharpxml.DotNet;
import dev.sharpxml.XmlAttributeOverrides;
import dev.sharpxml.XmlAttributes;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.annotation.XmlNaming;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.cdi.XmlOverride;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;

@ApplicationScoped
public class XmlConfiguration {
    @XmlOverride(Account.class)
    public static class AccountXml {
        @XmlIgnore
        String password;
    }

    @XmlOverride(Account.class)
    @XmlProfile("old")
    @XmlRoot("User")
    public interface UserXml {
        @XmlAttribute
        String getLogin();
    }

    @Produces
    XmlWriterSettings settings = XmlWriterSettings.compact();

    @Produces
    XmlSerializerNamespaces namespaces = XmlSerializerNamespaces.none();

    @Produces
    @XmlProfile("web-api")
    DotNet like = DotNet.WEB_API;

    @Produces
    XmlAttributeOverrides overrides() {
        return XmlAttributeOverrides.builder()
                .add(Account.class, System.getProperty("member", "pin"), XmlAttributes.builder().ignore().build())
                .build();
    }

    @Produces
    @XmlProfile("own")
    XmlSerializerFactory own(XmlSerializerFactory unnamed) {
        return unnamed.toBuilder().naming(XmlNaming.Style.AS_DECLARED).build();
    }
}
