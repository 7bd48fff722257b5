package dev.sharpxml.reading;

import dev.sharpxml.XmlSerializable;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/** Reads itself by going through every event of its element, and keeps only their number. */
public final class Verbatim implements XmlSerializable {
    private int events;

    @Override
    public void readXml(XMLStreamReader in) throws XMLStreamException {
        while (in.hasNext()) {
            in.next();
            events++;
        }
    }

    @Override
    public void writeXml(XMLStreamWriter out) throws XMLStreamException {
        out.writeCharacters(Integer.toString(events));
    }
}
