package dev.sharpxml.classes;

import static dev.sharpxml.testing.Mappings.assertSameValue;
import static dev.sharpxml.testing.Mappings.plainFactory;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XDocSerializer;
import java.util.Locale;

/** Convention mode, writing on one line. */
final class Conventional {

    private Conventional() {}

    static XDocSerializer serializer() {
        return XDocSerializer.create(Locale.ROOT, plainFactory().build());
    }

    /** The value is written as {@code xml}, which reads back as the value. */
    static void assertMapsByConvention(Object value, String xml) {
        XDocSerializer conventions = serializer();

        assertThat(conventions.toXml(value)).isEqualTo(xml);
        assertSameValue(conventions.fromXml(xml, value.getClass()), value);
    }
}
