package dev.sharpxml.values;

import static dev.sharpxml.testing.Mappings.assertValid;
import static dev.sharpxml.testing.Mappings.plain;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.CDATASection;
import org.w3c.dom.Document;
import org.w3c.dom.Node;

class DomMembersTest {
    record Nodes(Node node) {}

    record Sections(CDATASection section, Document document) {}

    @ParameterizedTest
    @ValueSource(strings = {"a &amp; b", "<![CDATA[<b>]]>", "<b>c</b>", "a<b />c"})
    void aNodeKeepsWhatItsElementHolds(String content) {
        XmlSerializer<Nodes> nodes = plain(Nodes.class);
        String xml = "<Nodes><Node>" + content + "</Node></Nodes>";
        assertThat(nodes.toXml(nodes.fromXml(xml))).isEqualTo(xml);
        assertValid(nodes, xml);
    }

    @Test
    void sectionsAndDocumentsRoundTrip() {
        XmlSerializer<Sections> sections = plain(Sections.class);
        String xml = "<Sections><Section><![CDATA[<b>]]></Section><Document><a b=\"c\" /></Document></Sections>";
        Sections read = sections.fromXml(xml);
        assertThat(read.section().getData()).isEqualTo("<b>");
        assertThat(read.document().getDocumentElement().getAttribute("b")).isEqualTo("c");
        assertThat(sections.toXml(read)).isEqualTo(xml);
        assertValid(sections, xml);
    }
}
