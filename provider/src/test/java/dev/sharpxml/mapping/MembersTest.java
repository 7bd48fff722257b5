package dev.sharpxml.mapping;

import static dev.sharpxml.testing.Mappings.assertMaps;
import static dev.sharpxml.testing.Mappings.plain;
import static dev.sharpxml.testing.Mappings.plainFactory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlWriteException;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlNaming;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Which fields, properties and components are members, and how they are named and set. */
@SuppressWarnings("unused")
class MembersTest {

    static class Mixed {
        public static String shared = "static";
        public final String constant = "final";
        public transient String cache = "transient";
        public String open = "a";
        protected String inherited = "protected";
        private String hidden = "private";

        @XmlAttribute
        private String claimed = "b";

        public String[] getReadOnlyArray() {
            return new String[] {"c"};
        }

        public void setWriteOnly(String value) {
            hidden = value;
        }
    }

    @Test
    void leavesOutWhatIsStaticTransientReadOnlyOrPrivate() {
        assertMaps(plain(Mixed.class), new Mixed(), "<Mixed Claimed=\"b\"><Open>a</Open></Mixed>");
        assertThat(plain(Mixed.class).fromXml("<Mixed Claimed='x'/>").claimed).isEqualTo("x");
    }

    static class Places {
        @XmlAttribute("f")
        private int onField;

        private int onGetter;
        private int onSetter;

        public int getOnField() {
            return onField;
        }

        public void setOnField(int value) {
            onField = value;
        }

        @XmlAttribute("g")
        public int getOnGetter() {
            return onGetter;
        }

        public void setOnGetter(int value) {
            onGetter = value;
        }

        public int getOnSetter() {
            return onSetter;
        }

        @XmlAttribute("s")
        public Places setOnSetter(int value) {
            onSetter = value;
            return this;
        }
    }

    @Test
    void anAnnotationMayStandOnTheFieldOrEitherAccessor() {
        assertMaps(plain(Places.class), new Places().setOnSetter(3), "<Places f=\"0\" g=\"0\" s=\"3\" />");
    }

    static class Computed {
        private final Map<String, String> values = new HashMap<>(Map.of("z", "1", "a", "2"));
        private String stored = "3";

        public String getZulu() {
            return values.get("z");
        }

        public void setZulu(String value) {
            values.put("z", value);
        }

        public String getAlpha() {
            return values.get("a");
        }

        public void setAlpha(String value) {
            values.put("a", value);
        }

        public String getStored() {
            return stored;
        }

        public void setStored(String value) {
            stored = value;
        }
    }

    @Test
    void propertiesWithNoFieldFollowInGetterOrder() {
        assertMaps(
                plain(Computed.class),
                new Computed(),
                "<Computed><Stored>3</Stored><Zulu>1</Zulu><Alpha>2</Alpha></Computed>");
    }

    static class Base<T> {
        private T id;

        public T getId() {
            return id;
        }

        public void setId(T id) {
            this.id = id;
        }
    }

    static class Derived extends Base<Long> {
        public String name = "a";

        @Override
        public Long getId() {
            return super.getId();
        }
    }

    @Test
    void anOverriddenPropertyKeepsItsPlaceAndGetsItsTypeArgument() {
        Derived derived = new Derived();
        derived.setId(7L);

        assertMaps(plain(Derived.class), derived, "<Derived><Id>7</Id><Name>a</Name></Derived>");
    }

    private static final class Secretive {
        public int value = 1;

        private Secretive() {}
    }

    @Test
    void classesAndConstructorsNeedNotBePublic() {
        XmlSerializer<Secretive> serializer = plain(Secretive.class);
        String xml = "<Secretive><Value>2</Value></Secretive>";

        assertThat(serializer.toXml(serializer.fromXml(xml))).isEqualTo(xml);
    }

    record Plain(String firstName) {}

    @XmlNaming(XmlNaming.Style.PASCAL_CASE)
    record Raised(String firstName) {}

    @Test
    void aTypesNamingBeatsTheFactorys() {
        XmlSerializerFactory factory =
                plainFactory().naming(XmlNaming.Style.AS_DECLARED).build();

        assertMaps(factory.serializer(Plain.class), new Plain("a"), "<Plain><firstName>a</firstName></Plain>");
        assertMaps(factory.serializer(Raised.class), new Raised("a"), "<Raised><FirstName>a</FirstName></Raised>");
    }

    static class Guarded {
        private final List<String> viewed = new ArrayList<>();
        private final List<String> copied = new ArrayList<>();
        private List<String> immutable = List.of("old");
        public List<String> field = List.of("old");

        public List<String> getViewed() {
            return Collections.unmodifiableList(viewed);
        }

        public List<String> getCopied() {
            return new ArrayList<>(copied);
        }

        public List<String> getImmutable() {
            return immutable;
        }
    }

    @Test
    void readsIntoListsThatAreImmutableOrHandedOutAsViewsOrCopies() {
        Guarded read = plain(Guarded.class).fromXml("""
                <Guarded>
                  <Viewed><string>a</string></Viewed>
                  <Copied><string>b</string></Copied>
                  <Immutable><string>c</string></Immutable>
                  <Field><string>d</string></Field>
                </Guarded>""");

        assertThat(List.of(read.getViewed(), read.getCopied(), read.getImmutable(), read.field))
                .containsExactly(List.of("a"), List.of("b"), List.of("c"), List.of("d"));
    }

    static class Frozen {
        public final List<String> names = List.of();
    }

    @Test
    void refusesToLoseTheItemsOfAListThatCannotBeChanged() {
        assertThatExceptionOfType(XmlReadException.class)
                .isThrownBy(() -> plain(Frozen.class).fromXml("<Frozen><Names><string>a</string></Names></Frozen>"))
                .withMessageContaining("/Frozen/Names")
                .withMessageContaining("its items would be lost");
    }

    static class Account {
        public int getAge() {
            throw new IllegalStateException("not loaded");
        }

        public void setAge(int age) {
            throw new IllegalArgumentException("too young");
        }
    }

    @Test
    void aSetterThatThrowsIsReportedWithThePath() {
        assertThatExceptionOfType(XmlReadException.class)
                .isThrownBy(() -> plain(Account.class).fromXml("<Account>\n<Age>3</Age></Account>"))
                .withMessageContaining("too young")
                .withCauseInstanceOf(IllegalArgumentException.class)
                .extracting(XmlReadException::path, XmlReadException::line)
                .containsExactly("/Account/Age", 2);
    }

    @Test
    void aGetterThatThrowsIsReportedWithThePath() {
        assertThatExceptionOfType(XmlWriteException.class)
                .isThrownBy(() -> plain(Account.class).toXml(new Account()))
                .withCauseInstanceOf(IllegalStateException.class)
                .extracting(XmlWriteException::path)
                .isEqualTo("/Account/Age");
    }
}
