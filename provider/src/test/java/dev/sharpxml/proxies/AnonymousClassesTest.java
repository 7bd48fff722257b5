package dev.sharpxml.proxies;

import static dev.sharpxml.testing.Mappings.plain;
import static dev.sharpxml.testing.Mappings.plainFactory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.sharpxml.XDocSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlWriteException;
import dev.sharpxml.annotation.XmlInclude;
import dev.sharpxml.testing.Logs;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@SuppressWarnings("unused")
class AnonymousClassesTest {

    private final XmlSerializerFactory factory = plainFactory().build();

    @RegisterExtension
    final Logs logs = new Logs();

    @XmlInclude(Point.class)
    interface Shape {}

    static class Point implements Shape {
        public int x;
    }

    record Drawing(Point origin, List<Shape> shapes, Object any) {}

    private final Point point = new Point() {
        {
            x = 1;
        }
    };

    @Test
    void oneIsWrittenAsTheClassThatItExtends() {
        assertThat(factory.serializer(point.getClass())).isSameAs(factory.serializer(Point.class));
        assertThat(plain(Point.class).toXml(point)).isEqualTo("<Point><X>1</X></Point>");
        assertThat(plain(Drawing.class).toXml(new Drawing(point, List.of(point), point)))
                .contains("<Origin><X>1</X></Origin>")
                .containsPattern("<Shape [^>]*type=\"Point\"[^>]*><X>1</X>")
                .containsPattern("<Any [^>]*type=\"Point\"[^>]*><X>1</X>");
        assertThat(logs.lines()).isEmpty();
    }

    private final Point raised = new Point() {
        public int z = 2;
    };

    @Test
    void itsOwnFieldsAreOneWarning() {
        plain(Point.class).toXml(raised);
        plain(Point.class).toXml(raised);

        assertThat(logs.lines()).singleElement().asString().contains("is anonymous", "without z.");
    }

    @Test
    void conventionModeWritesThoseToo() {
        XDocSerializer conventions = XDocSerializer.create(Locale.ROOT, factory);

        assertThat(conventions.toXml(List.of(point, raised)))
                .isEqualTo("<Points><Point><X>1</X></Point><Point><X>0</X><Z>2</Z></Point></Points>");
        assertThat(logs.lines()).isEmpty();
    }

    @Test
    void oneThatOnlyImplementsAnInterfaceIsAnErrorThatAdvisesNoAnnotation() {
        assertThatExceptionOfType(XmlWriteException.class)
                .isThrownBy(() -> plain(Shape.class).toXml(new Shape() {}))
                .withMessageNotContaining("@XmlInclude");
    }
}
