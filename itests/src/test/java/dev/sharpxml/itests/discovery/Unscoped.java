package dev.sharpxml.itests.discovery;

import dev.sharpxml.XmlSerializerFactory;

/** CDI never sees this class, since nothing on it defines a bean. */
public class Unscoped {
    @jakarta.enterprise.inject.Produces
    XmlSerializerFactory forgotten() {
        return XmlSerializerFactory.defaults();
    }
}
