package dev.sharpxml.values;

import static dev.sharpxml.testing.Mappings.assertMaps;
import static dev.sharpxml.testing.Mappings.assertRoundTrip;
import static dev.sharpxml.testing.Mappings.plain;
import static dev.sharpxml.testing.Reads.XSI;
import static dev.sharpxml.testing.Reads.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.sharpxml.DotNet;
import dev.sharpxml.TypeRef;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlUnsignedByte;
import dev.sharpxml.XmlUnsignedInt;
import dev.sharpxml.XmlUnsignedLong;
import dev.sharpxml.XmlUnsignedShort;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnsignedTest {
    record Box<T>(T value) {}

    record Holder(Object value) {}

    @Test
    void theyNameGenericTypesAndLists() {
        assertMaps(
                plain(new TypeRef<Box<XmlUnsignedInt>>() {}),
                new Box<>(new XmlUnsignedInt(4_294_967_295L)),
                "<BoxOfUInt32><Value>4294967295</Value></BoxOfUInt32>");
        assertMaps(
                plain(new TypeRef<List<XmlUnsignedShort>>() {}),
                List.of(new XmlUnsignedShort(65_535)),
                "<ArrayOfUnsignedShort><unsignedShort>65535</unsignedShort></ArrayOfUnsignedShort>");
    }

    @Test
    void theirRangeIsChecked() {
        assertThatIllegalArgumentException().isThrownBy(() -> new XmlUnsignedInt(-1));
        assertThat(refusal(plain(XmlUnsignedShort.class), "<unsignedShort>65536</unsignedShort>")
                        .reason())
                .contains("65536");
    }

    @ParameterizedTest
    @ValueSource(strings = {"unsignedByte", "unsignedShort", "unsignedInt", "unsignedLong"})
    void anObjectKeepsItsUnsignedType(String type) {
        String xml = "<Holder " + XSI + " xmlns:xsd='http://www.w3.org/2001/XMLSchema'><Value xsi:type='xsd:" + type
                + "'>200</Value></Holder>";
        XmlSerializerFactory like =
                XmlSerializerFactory.builder().like(DotNet.CURRENT).build();
        XmlSerializerFactory including = XmlSerializerFactory.builder()
                .include(XmlUnsignedByte.class, XmlUnsignedShort.class, XmlUnsignedInt.class, XmlUnsignedLong.class)
                .build();
        for (XmlSerializerFactory factory : List.of(like, including)) {
            XmlSerializer<Holder> holders = factory.serializer(Holder.class);
            assertThat(holders.toXml(holders.fromXml(xml)))
                    .contains("<Value xsi:type=\"xsd:" + type + "\">200</Value>");
            assertRoundTrip(holders, holders.fromXml(xml));
        }
        assertThat(XmlSerializer.of(Holder.class).fromXml(xml).value())
                .isInstanceOf(Number.class)
                .hasToString("200");
    }
}
