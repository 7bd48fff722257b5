package dev.sharpxml.itests.discovery;

import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.annotation.XmlNaming;
import jakarta.enterprise.context.ApplicationScoped;

@ApplicationScoped
public class LowerCaseFactory {
    @jakarta.enterprise.inject.Produces
    XmlSerializerFactory factory() {
        return XmlSerializerFactory.builder()
                .naming(XmlNaming.Style.AS_DECLARED)
                .build();
    }
}
