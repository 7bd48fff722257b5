/** .NET's XmlSerializer for Java. Open the packages of your model to this module. */
module dev.sharpxml {
    requires transitive java.xml;
    requires com.ctc.wstx;
    requires static org.jspecify;

    exports dev.sharpxml;
    exports dev.sharpxml.annotation;
}
