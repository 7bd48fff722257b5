package dev.sharpxml.itests.provideronly;

import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.annotation.XmlNaming;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;

@ApplicationScoped
public class XmlConfiguration {
    /** Nothing injects it, which is enough for Quarkus to remove a producer. */
    @Produces
    XmlSerializerFactory factory() {
        return XmlSerializerFactory.builder()
                .naming(XmlNaming.Style.AS_DECLARED)
                .readerSettings(XmlReaderSettings.builder().maxDocumentSize(1000).build())
                .build();
    }
}
