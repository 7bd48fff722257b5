package dev.sharpxml.mapping;

import static dev.sharpxml.testing.Mappings.assertMaps;
import static dev.sharpxml.testing.Mappings.assertRoundTrip;
import static dev.sharpxml.testing.Mappings.plain;
import static dev.sharpxml.testing.Mappings.plainFactory;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.sharpxml.XmlConverter;
import dev.sharpxml.XmlMappingException;
import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlConvert;
import dev.sharpxml.annotation.XmlDefaultValue;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlText;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ConvertersTest {

    static final class Colour {
        private final int rgb;

        Colour(int rgb) {
            this.rgb = rgb;
        }
    }

    static final class AsHex implements XmlConverter<Colour, String> {
        @Override
        public String toXml(Colour colour) {
            return "#" + Integer.toHexString(colour.rgb);
        }

        @Override
        public Colour fromXml(String text) {
            return new Colour(Integer.parseInt(text.substring(1), 16));
        }
    }

    private static final Colour BLUE = new Colour(255);

    private final XmlSerializerFactory factory = plainFactory()
            .converter(XmlConverter.of(Colour.class, Integer.class, colour -> colour.rgb, Colour::new))
            .build();

    record Theme(
            @XmlAttribute Colour ink,
            List<Colour> palette,
            Colour absent,
            @XmlConvert(AsHex.class) @XmlElement("Accent") List<Colour> accents) {}

    @Test
    void aMembersConverterBeatsTheFactorys() {
        assertMaps(
                factory.serializer(Theme.class),
                new Theme(BLUE, List.of(BLUE), null, List.of(BLUE)),
                "<Theme Ink=\"255\"><Palette><int>255</int></Palette><Accent>#ff</Accent></Theme>");
    }

    record Swatch(@XmlText Colour colour) {}

    record Everywhere(
            Optional<Colour> maybe,
            Map<String, Colour> named,
            @XmlAttribute List<Colour> words,
            Swatch swatch,
            @XmlDefaultValue("255") Colour fallback) {}

    @Test
    void aConvertedTypeFitsWhereverItsXmlTypeDoes() {
        assertRoundTrip(
                factory.serializer(Everywhere.class),
                new Everywhere(
                        Optional.of(BLUE), Map.of("sky", BLUE), List.of(BLUE, BLUE), new Swatch(BLUE), new Colour(1)));
        assertMaps(factory.serializer(Colour.class), BLUE, "<int>255</int>");
    }

    record Channels(@XmlAttribute int red, @XmlAttribute int rest) {}

    record Pen(Colour colour) {}

    @Test
    void aConverterMayGiveAClassAndReplacesAnEarlierOne() {
        XmlSerializerFactory later = factory.toBuilder()
                .converter(XmlConverter.of(
                        Colour.class,
                        Channels.class,
                        colour -> new Channels(colour.rgb >> 16, colour.rgb & 0xFFFF),
                        parts -> new Colour(parts.red() << 16 | parts.rest())))
                .build();

        assertMaps(later.serializer(Pen.class), new Pen(BLUE), "<Pen><Colour Red=\"0\" Rest=\"255\" /></Pen>");
    }

    record Switch(boolean on, Boolean boxed) {}

    @Test
    void aConverterForABoxAlsoTakesItsPrimitive() {
        XmlSerializerFactory yesNo = plainFactory()
                .converter(XmlConverter.of(Boolean.class, String.class, on -> on ? "Y" : "N", "Y"::equals))
                .build();

        assertMaps(
                yesNo.serializer(Switch.class), new Switch(true, false), "<Switch><On>Y</On><Boxed>N</Boxed></Switch>");
    }

    @Test
    void aConverterThatThrowsIsReportedWithThePath() {
        assertThatExceptionOfType(XmlReadException.class)
                .isThrownBy(() -> factory.serializer(Theme.class).fromXml("<Theme><Accent>#zz</Accent></Theme>"))
                .withCauseInstanceOf(NumberFormatException.class)
                .extracting(XmlReadException::path)
                .isEqualTo("/Theme/Accent[1]");
    }

    record Misfit(@XmlConvert(AsHex.class) String name) {}

    @Test
    void aConverterForAnotherTypeIsAMistake() {
        assertThatExceptionOfType(XmlMappingException.class)
                .isThrownBy(() -> plain(Misfit.class))
                .withMessageContaining("Misfit.name: AsHex converts Colour, which is not this member's type");
    }
}
