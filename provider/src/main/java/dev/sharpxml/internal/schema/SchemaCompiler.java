package dev.sharpxml.internal.schema;

import dev.sharpxml.XmlMappingException;
import dev.sharpxml.internal.support.Dom;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;

/** Compiles exported schemas with the JDK's validator, from memory. */
public final class SchemaCompiler {

    private SchemaCompiler() {}

    /** {@code documents} has each schema's text by its file name. The first imports all the others. */
    public static Schema compile(Map<String, String> documents) {
        DOMImplementationLS inputs = (DOMImplementationLS) Dom.newDocument().getImplementation();
        SchemaFactory factory = SchemaFactory.newDefaultInstance();
        factory.setResourceResolver((type, namespace, publicId, location, base) -> {
            LSInput input = inputs.createLSInput();
            input.setSystemId(identifier(location));
            input.setStringData(documents.get(location));
            return input;
        });
        Map.Entry<String, String> main = documents.entrySet().iterator().next();
        try {
            return factory.newSchema(new StreamSource(new StringReader(main.getValue()), identifier(main.getKey())));
        } catch (SAXException e) {
            throw new XmlMappingException("The schema", List.of(String.valueOf(e.getMessage())));
        }
    }

    /** The compiler knows a document that it has seen by this, and never opens it. */
    private static String identifier(String fileName) {
        return "memory:/" + fileName;
    }
}
