package dev.sharpxml.importer.internal.assembly.classes;

import dev.sharpxml.XmlSerializable;
import dev.sharpxml.importer.internal.source.Annotation;
import dev.sharpxml.importer.internal.source.Code;
import dev.sharpxml.importer.internal.source.Doc;
import dev.sharpxml.importer.internal.source.JavaClass;
import dev.sharpxml.importer.internal.source.JavaType;
import dev.sharpxml.importer.internal.source.Method;
import dev.sharpxml.importer.internal.source.Property;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/** The source of the class that keeps an element as it was read. */
final class RawXmlClass {

    private static final String READ = """
            name = in.getName();
            for (int i = 0; i < in.getNamespaceCount(); i++) {
                prefixes.put($T.toString(in.getNamespacePrefix(i), ""), $T.toString(in.getNamespaceURI(i), ""));
            }
            for (int i = 0; i < in.getAttributeCount(); i++) {
                attributes.put(in.getAttributeName(i), in.getAttributeValue(i));
            }
            while (in.next() != $T.END_ELEMENT) {
                if (in.isStartElement()) {
                    $T child = new $T();
                    child.readXml(in);
                    content.add(child);
                } else if (in.getEventType() == $T.CDATA) {
                    content.add(new $T(in.getText()));
                } else if (in.isCharacters() || in.isWhiteSpace()) {
                    content.add(in.getText());
                }
            }
            // White space alone between elements is indentation, which the writer adds again.
            if (content.stream().anyMatch($T.class::isInstance)
                    && content.stream().noneMatch(part -> part instanceof $T text && !text.isBlank())) {
                content.removeIf($T.class::isInstance);
            }
            """;

    private static final String WRITE = """
            for ($T<$T, $T> prefix : prefixes.entrySet()) {
                if (!prefix.getValue().equals(out.getNamespaceContext().getNamespaceURI(prefix.getKey()))) {
                    out.writeNamespace(prefix.getKey(), prefix.getValue());
                }
            }
            for ($T<$T, $T> attribute : attributes.entrySet()) {
                $T key = attribute.getKey();
                out.writeAttribute(key.getPrefix(), key.getNamespaceURI(), key.getLocalPart(), attribute.getValue());
            }
            for ($T part : content) {
                if (part instanceof $T child) {
                    child.writeElement(out);
                } else if (part instanceof $T section) {
                    out.writeCData(section.text());
                } else {
                    out.writeCharacters(part.toString());
                }
            }
            """;

    private static final String WRITE_ELEMENT = """
            out.writeStartElement(name.getPrefix(), name.getLocalPart(), name.getNamespaceURI());
            writeContent(out);
            out.writeEndElement();
            """;

    private RawXmlClass() {}

    static JavaClass of(JavaType.Named self) {
        JavaType.Named cdata = self.nested("CData");
        JavaType text = JavaType.STRING;
        Code map = Code.of("new $T<>()", LinkedHashMap.class);
        Code read = Code.of(
                READ,
                Objects.class,
                Objects.class,
                XMLStreamConstants.class,
                self,
                self,
                XMLStreamConstants.class,
                cdata,
                self,
                text,
                text);
        Code write = Code.of(
                WRITE,
                Map.Entry.class,
                text,
                text,
                Map.Entry.class,
                QName.class,
                text,
                QName.class,
                Object.class,
                self,
                cdata);
        return JavaClass.builder(self, JavaClass.Kind.CLASS)
                .add(
                        Doc.of(
                                "Keeps an element as it was read, and writes it again. It stands in for code that could not be imported."))
                .implementing(JavaType.named(XmlSerializable.class))
                .add(Property.of("name", JavaType.of(QName.class))
                        .startingAs(Code.of("new $T($S)", QName.class, "Unnamed")))
                .add(readOnly("prefixes", JavaType.named(Map.class).withArguments(text, text), map))
                .add(readOnly(
                        "attributes", JavaType.named(Map.class).withArguments(JavaType.of(QName.class), text), map))
                .add(readOnly("content", JavaType.listOf(JavaType.OBJECT), Code.of("new $T<>()", ArrayList.class))
                        .with(Doc.of("Each part is a string, a ")
                                .link(cdata)
                                .text(" or a ")
                                .link(self)
                                .text(".")))
                .add(Method.of("readXml", JavaType.VOID, read)
                        .taking("in", JavaType.of(XMLStreamReader.class))
                        .throwing(JavaType.of(XMLStreamException.class))
                        .annotated(Annotation.OVERRIDE))
                .add(writing("writeXml", Code.of("writeContent(out);\n")).annotated(Annotation.OVERRIDE))
                .add(writing("writeElement", Code.of(WRITE_ELEMENT)))
                .add(writing("writeContent", write))
                .nest(JavaClass.builder(cdata, JavaClass.Kind.RECORD).add(Property.of("text", text)))
                .build();
    }

    /** The {@code writeXml} of a subclass that is its own element. */
    static Method writingWholeElement() {
        return writing("writeXml", Code.of("writeElement(out);\n")).annotated(Annotation.OVERRIDE);
    }

    private static Property readOnly(String name, JavaType type, Code initialValue) {
        return Property.of(name, type).with(Property.Access.READ_ONLY).startingAs(initialValue);
    }

    private static Method writing(String name, Code body) {
        return Method.of(name, JavaType.VOID, body)
                .taking("out", JavaType.of(XMLStreamWriter.class))
                .throwing(JavaType.of(XMLStreamException.class));
    }
}
