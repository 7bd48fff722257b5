package dev.sharpxml.itests.ejb;

import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.XmlWriterSettings;
import jakarta.enterprise.context.ApplicationScoped;

/** Producers that call EJBs. */
@ApplicationScoped
public class Preferences {
    @jakarta.enterprise.inject.Produces
    XmlWriterSettings settings(Layout layout) {
        return XmlWriterSettings.builder()
                .indent(layout.indents())
                .omitXmlDeclaration(true)
                .build();
    }

    @jakarta.enterprise.inject.Produces
    XmlSerializerNamespaces namespaces(Prefixes prefixes) {
        return XmlSerializerNamespaces.of(prefixes.prefix(), "urn:geo");
    }
}
