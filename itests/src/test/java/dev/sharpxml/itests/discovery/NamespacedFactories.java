package dev.sharpxml.itests.discovery;

import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class NamespacedFactories {
    @jakarta.enterprise.inject.Produces
    XmlSerializerFactory factory() {
        return XmlSerializerFactory.builder().defaultNamespace("urn:b").build();
    }

    @jakarta.enterprise.inject.Produces
    @XmlProfile("user")
    XmlSerializerFactory users() {
        return XmlSerializerFactory.builder().defaultNamespace("urn:users").build();
    }
}
