package dev.sharpxml.itests.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.xml.namespace.QName;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** An RFC 9457 problem as the JDK's parser reads it. What is absent is empty or 0. */
public record Problem(String title, int status, String detail, String path, int line, int column) {
    private static final String NAMESPACE = "urn:ietf:rfc:7807";

    static Problem parse(byte[] xml) {
        try {
            Element root = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(xml))
                    .getDocumentElement();
            assertThat(new QName(root.getNamespaceURI(), root.getLocalName()))
                    .isEqualTo(new QName(NAMESPACE, "problem"));
            return new Problem(
                    text(root, "title"),
                    number(root, "status"),
                    text(root, "detail"),
                    text(root, "path"),
                    number(root, "line"),
                    number(root, "column"));
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new AssertionError("The problem is not XML", e);
        }
    }

    private static String text(Element root, String name) {
        Node child = root.getElementsByTagNameNS(NAMESPACE, name).item(0);
        return child == null ? "" : child.getTextContent();
    }

    private static int number(Element root, String name) {
        String text = text(root, name);
        return text.isEmpty() ? 0 : Integer.parseInt(text);
    }
}
