package dev.sharpxml.reading;

import static dev.sharpxml.testing.Mappings.assertMaps;
import static dev.sharpxml.testing.Mappings.plain;
import static dev.sharpxml.testing.Reads.XSI;
import static dev.sharpxml.testing.Reads.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlElement;
import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;

/** Documents in which a value, or its place, is easily lost. */
class KeptContentTest {
    static class Catalog {
        public String title;
        public List<String> skus = new ArrayList<>(List.of("initial"));
    }

    record Wagon() {}

    record Engine() {}

    record Train(
            @XmlElement(value = "Wagon", order = 1) Wagon[] front,
            @XmlElement(value = "Engine", order = 2) Engine engine,

            @XmlElement(value = "Wagon", type = Wagon.class, order = 3)
            @XmlElement(value = "Engine", type = Engine.class, order = 3)
            List<Object> rest) {}

    record Declaring(
            @XmlAttribute(value = "k", namespace = "http://www.w3.org/2000/xmlns/")
            String uri,

            QName code) {}

    record Basket(List<String> fruits) {
        Basket {
            fruits = List.copyOf(fruits);
        }
    }

    private static Catalog catalog(String content) {
        return plain(Catalog.class).fromXml("<Catalog " + XSI + ">" + content + "</Catalog>");
    }

    @Test
    void indentationAroundCdataIsNoText() {
        assertThat(catalog("<Title>\n  <![CDATA[tea]]>\n</Title>").title).isEqualTo("tea");
        assertThat(catalog("<Title>green <![CDATA[ tea ]]></Title>").title).isEqualTo("green  tea ");
    }

    @Test
    void orderedMembersKeepTheDocumentsOrder() {
        String xml = "<Train><Engine /><Engine /><Wagon /></Train>";
        Train train = plain(Train.class).fromXml(xml);
        assertThat(train.rest()).containsExactly(new Engine(), new Wagon());
        assertThat(plain(Train.class).toXml(train)).isEqualTo(xml);
    }

    @Test
    void aSecondWrapperAddsItsItems() {
        assertThat(catalog("<Skus><string>a</string></Skus><Title/><Skus><string>b</string></Skus>").skus)
                .containsExactly("a", "b");
    }

    @Test
    void nilLeavesAListThatIsNotNullable() {
        assertThat(catalog("<Skus xsi:nil='true'/>").skus).containsExactly("initial");
    }

    @Test
    void anAttributeCanDeclareAPrefix() {
        assertMaps(
                plain(Declaring.class),
                new Declaring("urn:k", new QName("urn:k", "a", "k")),
                "<Declaring xmlns:k=\"urn:k\"><Code>k:a</Code></Declaring>");
    }

    @Test
    void aRecordThatNeedsAnAbsentListNamesItsElement() {
        assertThat(refusal(plain(Basket.class), "<Basket/>").reason()).contains("Fruits");
    }
}
