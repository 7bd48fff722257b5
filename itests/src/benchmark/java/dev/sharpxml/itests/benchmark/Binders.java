package dev.sharpxml.itests.benchmark;

import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.dataformat.xml.XmlFactory;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import com.fasterxml.jackson.dataformat.xml.deser.FromXmlParser;
import com.fasterxml.jackson.dataformat.xml.ser.ToXmlGenerator;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.itests.benchmark.model.Ledger;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.JAXBException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.transform.stream.StreamSource;

/** Puts each library behind the one interface. */
final class Binders {

    private Binders() {}

    static Binder sharpXml(XmlSerializer<Object> serializer) {
        return new Binder() {
            @Override
            public void write(Object value, OutputStream out) {
                serializer.serialize(value, out);
            }

            @Override
            public Object read(InputStream in) {
                return serializer.deserialize(in);
            }
        };
    }

    static <T> Binder jaxb(JAXBContext context, Class<T> type, QName root) throws JAXBException {
        var marshaller = context.createMarshaller();
        var unmarshaller = context.createUnmarshaller();
        return new Binder() {
            @Override
            public void write(Object value, OutputStream out) throws JAXBException {
                marshaller.marshal(new JAXBElement<>(root, type, type.cast(value)), out);
            }

            @Override
            public Object read(InputStream in) throws JAXBException {
                return unmarshaller.unmarshal(new StreamSource(in), type).getValue();
            }
        };
    }

    static Binder jackson(XMLInputFactory input, XMLOutputFactory output, Class<?> type, QName root) {
        var mapper = XmlMapper.builder(XmlFactory.builder()
                        .xmlInputFactory(input)
                        .xmlOutputFactory(output)
                        .build())
                .addModule(new JavaTimeModule())
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
                .enable(ToXmlGenerator.Feature.WRITE_XML_DECLARATION)
                .configure(ToXmlGenerator.Feature.AUTO_DETECT_XSI_TYPE, type == Ledger.class)
                .configure(FromXmlParser.Feature.AUTO_DETECT_XSI_TYPE, type == Ledger.class)
                .build();
        var writer = mapper.writerFor(type)
                .withRootName(PropertyName.construct(root.getLocalPart(), root.getNamespaceURI()));
        var reader = mapper.readerFor(type);
        return new Binder() {
            @Override
            public void write(Object value, OutputStream out) throws IOException {
                writer.writeValue(out, value);
            }

            @Override
            public Object read(InputStream in) throws IOException {
                return reader.readValue(in);
            }
        };
    }
}
