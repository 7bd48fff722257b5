package dev.sharpxml;

import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/**
 * A type that reads and writes its own XML, as .NET's {@code IXmlSerializable} does. It needs a constructor without
 * arguments. The serializer writes the element around it, and applies its limits and character checks inside.
 */
public interface XmlSerializable {

    /** Reads this value. The reader is on the element's start tag, and should be left on its end tag. */
    void readXml(XMLStreamReader reader) throws XMLStreamException;

    /** Writes this value's attributes and content, but not the element itself. */
    void writeXml(XMLStreamWriter writer) throws XMLStreamException;
}
