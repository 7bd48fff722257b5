package dev.sharpxml.values;

import static dev.sharpxml.testing.Mappings.assertMaps;
import static dev.sharpxml.testing.Mappings.assertRoundTrip;
import static dev.sharpxml.testing.Mappings.assertValid;
import static dev.sharpxml.testing.Mappings.plain;
import static dev.sharpxml.testing.Mappings.plainFactory;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlEnum;
import dev.sharpxml.annotation.XmlEnumNumber;
import dev.sharpxml.testing.Logs;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EnumsTest {
    @RegisterExtension
    final Logs logs = new Logs();

    enum Size {
        @XmlEnum(value = "S", aliases = "small")
        SMALL,
        @XmlEnum("")
        UNKNOWN
    }

    enum Unit {
        @XmlEnum("m")
        METRE,
        @XmlEnum("m")
        MINUTE
    }

    enum Right {
        @XmlEnumNumber(0)
        None,
        @XmlEnumNumber(1)
        Read,
        @XmlEnumNumber(2)
        Write,
        @XmlEnumNumber(4)
        Delete,
        @XmlEnumNumber(7)
        All
    }

    record Shirt(Size size, @XmlAttribute Size fit) {}

    record Access(@XmlAttribute EnumSet<Right> rights) {}

    record Holder(Object value) {}

    @Test
    void anAliasIsReadAndNeverWritten() {
        Shirt shirt = plain(Shirt.class).fromXml("<Shirt Fit='small'><Size>small</Size></Shirt>");
        assertMaps(plain(Shirt.class), shirt, "<Shirt Fit=\"S\"><Size>S</Size></Shirt>");
        assertValid(plain(Shirt.class), "<Shirt Fit='small'/>");
    }

    @Test
    void aSpellingMayBeEmpty() {
        assertMaps(plain(Shirt.class), new Shirt(Size.UNKNOWN, Size.UNKNOWN), "<Shirt Fit=\"\"><Size /></Shirt>");
    }

    @Test
    void aSharedSpellingIsReadAsTheFirstConstantWithAWarning() {
        XmlSerializer<Unit> units = plain(Unit.class);
        assertThat(units.toXml(Unit.MINUTE)).isEqualTo("<Unit>m</Unit>");
        assertMaps(units, Unit.METRE, "<Unit>m</Unit>");
        assertThat(logs.lines()).singleElement().asString().contains("METRE", "MINUTE");
    }

    @Test
    void flagsAreWrittenByTheirNumbers() {
        XmlSerializer<Access> access = plain(Access.class);
        assertMaps(access, new Access(EnumSet.noneOf(Right.class)), "<Access Rights=\"None\" />");
        assertMaps(access, new Access(EnumSet.of(Right.Read, Right.Delete)), "<Access Rights=\"Read Delete\" />");
        assertMaps(access, new Access(EnumSet.of(Right.Read, Right.Write, Right.Delete)), "<Access Rights=\"All\" />");
        assertThat(access.toXml(new Access(EnumSet.of(Right.All, Right.Read)))).isEqualTo("<Access Rights=\"All\" />");
        assertThat(access.toXml(new Access(EnumSet.of(Right.None, Right.Read))))
                .isEqualTo("<Access Rights=\"Read\" />");
    }

    @Test
    void anObjectHoldsAKnownEnumByName() {
        XmlSerializer<Holder> holders =
                plainFactory().include(Size.class).build().serializer(Holder.class);
        assertThat(holders.toXml(new Holder(Size.SMALL))).contains(":type=\"Size\"", ">S</Value>");
        assertRoundTrip(holders, new Holder(Size.SMALL));
    }

    @Test
    void anObjectHoldsAnUnknownEnumAsItsNumberWithAWarning() {
        XmlSerializer<Holder> holders = plain(Holder.class);
        assertThat(holders.fromXml(holders.toXml(new Holder(Right.Delete)))).isEqualTo(new Holder(4));
        assertThat(logs.lines()).singleElement().asString().contains("Right");
    }
}
