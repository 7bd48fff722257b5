/** .NET's XmlSerializer for Java. Open the packages of your model to this module. */
@SuppressWarnings("requires-automatic") // MicroProfile has no module name, and is never needed on the module path.
module dev.sharpxml {
    requires transitive java.xml;
    requires com.ctc.wstx;
    requires static java.sql;
    requires static java.naming;
    requires static jakarta.annotation;
    requires static jakarta.cdi;
    requires static jakarta.ws.rs;
    requires static microprofile.rest.client.api;
    requires static org.jspecify;

    exports dev.sharpxml;
    exports dev.sharpxml.annotation;
    exports dev.sharpxml.jaxrs;

    // A REST runtime injects the providers' private fields.
    opens dev.sharpxml.jaxrs;
}
