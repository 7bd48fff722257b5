package dev.sharpxml.classes;

import static dev.sharpxml.classes.Conventional.assertMapsByConvention;
import static dev.sharpxml.testing.Mappings.assertMaps;
import static dev.sharpxml.testing.Mappings.plain;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XDocSerializer;
import dev.sharpxml.annotation.XmlArrayItem;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.testing.Logs;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Annotations on an interface, or on a field that has not the property's name. */
@SuppressWarnings("unused")
class DistantAnnotationsTest {

    @RegisterExtension
    final Logs logs = new Logs();

    interface HasToken {
        @XmlIgnore
        String getToken();
    }

    static class Card implements HasToken {
        @XmlIgnore
        private String mPin = "4321";

        @XmlIgnore
        private String secret = "s";

        private String token = "t";
        public String holder = "Ann";

        public String getPin() {
            return mPin == null ? null : mPin.strip();
        }

        public void setPin(String pin) {
            mPin = pin;
        }

        public String getPassword() {
            return secret;
        }

        public void setPassword(String password) {
            secret = password;
        }

        @Override
        public String getToken() {
            return token;
        }

        public void setToken(String token) {
            this.token = token;
        }
    }

    @Test
    void whatIsIgnoredIsNeitherWrittenNorRead() {
        String xml = "<Card><Holder>Ann</Holder></Card>";

        assertMaps(plain(Card.class), new Card(), xml);
        assertMapsByConvention(new Card(), xml);
        assertThat(plain(Card.class).fromXml("<Card><Pin>1</Pin></Card>").getPin())
                .isEqualTo("4321");
        assertThat(logs.lines()).isEmpty();
    }

    static class Paint {
        @XmlIgnore
        private int rgb = 255;

        public String getHex() {
            return Integer.toHexString(rgb);
        }

        public void setHex(String hex) {
            rgb = Integer.parseInt(hex, 16);
        }
    }

    @Test
    void aPropertyThatIsComputedFromAnIgnoredFieldIsWrittenWithAWarning() {
        assertMaps(plain(Paint.class), new Paint(), "<Paint><Hex>ff</Hex></Paint>");
        assertThat(logs.lines()).singleElement().asString().contains("rgb is marked @XmlIgnore, but getHex() uses it");
    }

    static class Phone {
        @XmlAttribute
        private String mModel = "a";

        public String getModel() {
            return mModel;
        }

        public void setModel(String model) {
            mModel = model;
        }
    }

    @Test
    void aPrefixedFieldAndItsAccessorsAreOneMemberThatIsReadAsEither() {
        assertMaps(plain(Phone.class), new Phone(), "<Phone Model=\"a\" />");
        assertThat(List.of("<Phone MModel='b'/>", "<Phone><Model>b</Model></Phone>"))
                .map(xml -> plain(Phone.class).fromXml(xml).getModel())
                .containsOnly("b");
    }

    interface Identified<T> {
        @XmlAttribute("id")
        T id();
    }

    record Part(Long id) implements Identified<Long> {}

    @Test
    void anInterfaceAnnotatesTheAccessorsThatImplementIt() {
        assertMaps(plain(Part.class), new Part(3L), "<Part id=\"3\" />");
        assertThat(plain(Part.class).fromXml("<Part><Id>3</Id></Part>")).isEqualTo(new Part(3L));
    }

    interface Tagged {
        @XmlArrayItem("Tag")
        List<String> getTags();
    }

    static class Post implements Tagged {
        private final List<String> tags = new ArrayList<>(List.of("a"));

        @Override
        public List<String> getTags() {
            return tags;
        }
    }

    @Test
    void oneThatWouldMakeThePlainFormUnreadableIsReported() {
        assertMaps(plain(Post.class), new Post(), "<Post><Tags><string>a</string></Tags></Post>");
        assertThat(logs.lines()).singleElement().asString().contains("Put all its annotations on the getter of Post");
    }

    static class Animal {
        public String name = "base";
        public int legs = 4;
    }

    static class Dog extends Animal {
        public boolean good = true;
        public String name = "Rex";
    }

    @Test
    void aFieldThatHidesItsBasesTakesItsPlace() {
        String xml = "<Dog><Name>Rex</Name><Legs>4</Legs><Good>true</Good></Dog>";
        XDocSerializer conventions = Conventional.serializer();

        assertMaps(plain(Dog.class), new Dog(), xml);
        assertThat(logs.lines()).singleElement().asString().contains("name hides the field of that name");
        assertMapsByConvention(new Dog(), xml);
        assertThat(conventions.fromXml("<Dog><Name>base</Name><Name>Fido</Name></Dog>", Dog.class).name)
                .isEqualTo("Fido");
    }

    static class Cat extends Animal {
        @XmlAttribute
        public String name = "Tom";
    }

    @Test
    void bothAreWrittenIfTheirXmlNamesDiffer() {
        assertMaps(plain(Cat.class), new Cat(), "<Cat Name=\"Tom\"><Name>base</Name><Legs>4</Legs></Cat>");
    }
}
