package dev.sharpxml.like;

import static dev.sharpxml.like.Like.inDialect;
import static dev.sharpxml.like.Like.like;
import static dev.sharpxml.like.Like.plainlyLike;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.DotNet;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.annotation.XmlText;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;

/** What a dialect decides, alone or as a part of {@code like}. */
class SpellingTest {
    record Inner(
            @XmlAttribute(value = "a", namespace = "urn:a") String a) {}

    record Outer(Inner inner) {}

    @XmlRoot(namespace = "urn:r")
    record Root() {}

    @XmlRoot("A")
    record Label(@XmlText String text) {}

    @XmlRoot("A")
    record Hex(
            @XmlElement(value = "H", dataType = "hexBinary") List<byte[]> values) {}

    private static <T> void assertSpelt(DotNet dotNet, Class<T> type, T value, String xml) {
        assertThat(inDialect(dotNet, type).toXml(value)).isEqualTo(xml);
        assertThat(plainlyLike(dotNet).serializer(type).toXml(value)).isEqualTo(xml);
    }

    @ParameterizedTest
    @CsvSource({"FRAMEWORK,d2p1", "CURRENT,p2", "ASP_NET_CORE,p2", "WEB_API,p2"})
    void inventedPrefixes(DotNet dotNet, String prefix) {
        assertSpelt(
                dotNet,
                Outer.class,
                new Outer(new Inner("1")),
                "<Outer><Inner " + prefix + ":a=\"1\" xmlns:" + prefix + "=\"urn:a\" /></Outer>");
    }

    @ParameterizedTest
    @CsvSource({"FRAMEWORK,true", "CURRENT,false", "ASP_NET_CORE,false", "WEB_API,true"})
    void aRootInANamespace(DotNet dotNet, boolean prefixed) {
        assertSpelt(
                dotNet,
                Root.class,
                new Root(),
                prefixed ? "<q1:Root xmlns:q1=\"urn:r\" />" : "<Root xmlns=\"urn:r\" />");
    }

    @ParameterizedTest
    @CsvSource({"FRAMEWORK,false", "CURRENT,true", "ASP_NET_CORE,true", "WEB_API,false"})
    void declarationsOnLinesOfTheirOwn(DotNet dotNet, boolean breaks) {
        XmlSerializer<Root> roots = XmlSerializerFactory.builder()
                .namespaces(XmlSerializerNamespaces.of("r", "urn:r"))
                .writerSettings(XmlWriterSettings.builder()
                        .dialect(dotNet)
                        .omitXmlDeclaration(true)
                        .newLineOnAttributes(true)
                        .build())
                .build()
                .serializer(Root.class);
        assertThat(roots.toXml(new Root())).isEqualTo("<r:Root" + (breaks ? "\n  " : " ") + "xmlns:r=\"urn:r\" />");
    }

    @ParameterizedTest
    @CsvSource({"FRAMEWORK,<A />", "CURRENT,<A></A>", "ASP_NET_CORE,<A></A>", "WEB_API,<A></A>"})
    void emptyText(DotNet dotNet, String xml) {
        assertSpelt(dotNet, Label.class, new Label(""), xml);
    }

    @ParameterizedTest
    @CsvSource({"FRAMEWORK,<H></H>", "CURRENT,<H />", "ASP_NET_CORE,<H />", "WEB_API,<H />"})
    void emptyHex(DotNet dotNet, String xml) {
        assertSpelt(dotNet, Hex.class, new Hex(List.of(new byte[0])), "<A>" + xml + "</A>");
    }

    @ParameterizedTest
    @CsvSource({
        "1e14,100000000000000,100000000000000",
        "1e15,1E+15,1000000000000000",
        "1e16,1E+16,10000000000000000",
        "1e17,1E+17,1E+17",
        "1234567890123456,1234567890123456,1234567890123456",
        "0.3333333333333333,0.33333333333333331,0.3333333333333333",
        "0.00001,1E-05,1E-05"
    })
    void doubles(double value, String older, String newer) {
        for (DotNet dotNet : DotNet.values()) {
            assertSpelt(dotNet, Double.class, value, "<double>" + (isNewer(dotNet) ? newer : older) + "</double>");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1e6,1000000,1000000",
        "1e7,1E+07,10000000",
        "1e9,1E+09,1E+09",
        "16777216,16777216,16777216",
        "0.33333334,0.333333343,0.33333334"
    })
    void floats(float value, String older, String newer) {
        for (DotNet dotNet : DotNet.values()) {
            assertSpelt(dotNet, Float.class, value, "<float>" + (isNewer(dotNet) ? newer : older) + "</float>");
        }
    }

    private static boolean isNewer(DotNet dotNet) {
        return dotNet == DotNet.CURRENT || dotNet == DotNet.ASP_NET_CORE;
    }

    @Test
    void onlyFrameworkIndentsAnEndTagThatFollowsItsStartTag() {
        XmlSerializer<Element> older = like(DotNet.FRAMEWORK, Element.class);
        XmlSerializer<Element> newer = like(DotNet.CURRENT, Element.class);
        assertThat(older.toXml(older.fromXml("<a><b></b></a>"))).endsWith("<a>\r\n  <b>\r\n  </b>\r\n</a>");
        assertThat(newer.toXml(newer.fromXml("<a><b></b></a>"))).endsWith("<a>\n  <b></b>\n</a>");
    }

    @ParameterizedTest
    @EnumSource
    void aDialectChangesNoSettingAndNoType(DotNet dotNet) {
        XmlWriterSettings settings = XmlWriterSettings.builder().dialect(dotNet).build();
        assertThat(settings.toBuilder().dialect(null).build()).isEqualTo(XmlWriterSettings.defaults());
        assertThat(inDialect(dotNet, LocalDate.class).toXml(LocalDate.of(2026, 3, 14)))
                .isEqualTo("<date>2026-03-14</date>");
    }
}
