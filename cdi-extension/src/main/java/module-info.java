/** Configures SharpXml with CDI beans, and checks that configuration at deployment. */
module dev.sharpxml.cdi {
    requires transitive dev.sharpxml;
    requires transitive jakarta.cdi;
    requires static jakarta.ws.rs;
    requires static org.jspecify;

    exports dev.sharpxml.cdi;

    // The container calls the extension's observers by reflection.
    opens dev.sharpxml.cdi;

    provides jakarta.enterprise.inject.spi.Extension with
            dev.sharpxml.cdi.XmlSerializerExtension;
}
