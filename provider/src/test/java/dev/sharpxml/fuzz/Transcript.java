package dev.sharpxml.fuzz;

import dev.sharpxml.XmlSerializable;
import java.util.Arrays;
import java.util.List;
import javax.xml.namespace.QName;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/** Notes all that StAX says of each event inside its element, so that two parsers can be compared. */
public final class Transcript implements XmlSerializable {
    private final StringBuilder seen = new StringBuilder();

    @Override
    public void readXml(XMLStreamReader reader) throws XMLStreamException {
        note(reader);
        while (reader.hasNext()) {
            reader.next();
            note(reader);
        }
    }

    private void note(XMLStreamReader reader) {
        Location place = reader.getLocation();
        add("event", reader.getEventType(), place.getLineNumber(), place.getColumnNumber(), reader.isWhiteSpace());
        if (reader.hasName()) {
            add("name", reader.getPrefix(), reader.getNamespaceURI(), reader.getLocalName());
            for (int i = 0; i < reader.getNamespaceCount(); i++) {
                add("xmlns", reader.getNamespacePrefix(i), reader.getNamespaceURI(i));
            }
            for (String prefix : List.of("", "p", "q", "xml")) {
                add("scope", reader.getNamespaceURI(prefix));
            }
        }
        for (int i = 0; reader.isStartElement() && i < reader.getAttributeCount(); i++) {
            QName name = reader.getAttributeName(i);
            add("attribute", name, name.getPrefix(), reader.getAttributeNamespace(i), reader.getAttributeValue(i));
        }
        if (reader.hasText()) {
            add(
                    "text",
                    reader.getText(),
                    new String(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength()));
        } else if (reader.getEventType() == XMLStreamConstants.PROCESSING_INSTRUCTION) {
            add("instruction", reader.getPITarget(), reader.getPIData());
        }
    }

    private void add(Object... facts) {
        seen.append(Arrays.asList(facts));
    }

    @Override
    public void writeXml(XMLStreamWriter writer) throws XMLStreamException {
        writer.writeCharacters(seen.toString());
    }
}
