package dev.sharpxml.itests.provideronly;

import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.jaxrs.XmlSerializerFeature;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.Provider;

/** Registers a factory in the way that cannot work on Quarkus, if the test asks for that. */
@Provider
public class OwnFeature implements Feature {
    @Override
    public boolean configure(FeatureContext context) {
        return Boolean.getBoolean("feature")
                && new XmlSerializerFeature(XmlSerializerFactory.defaults()).configure(context);
    }
}
