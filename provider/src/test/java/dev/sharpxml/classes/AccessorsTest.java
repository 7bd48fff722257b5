package dev.sharpxml.classes;

import static dev.sharpxml.classes.Conventional.assertMapsByConvention;
import static dev.sharpxml.testing.Mappings.assertMaps;
import static dev.sharpxml.testing.Mappings.plain;
import static dev.sharpxml.testing.Mappings.plainFactory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.sharpxml.XDocSerializer;
import dev.sharpxml.XmlAttributeOverrides;
import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlSchemas;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.testing.Logs;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Getters and setters that keep less than strictly to the rules of JavaBeans. */
@SuppressWarnings("unused")
class AccessorsTest {

    private final XDocSerializer conventions = Conventional.serializer();

    @RegisterExtension
    final Logs logs = new Logs();

    static class Reply {
        private String error = "none";

        public String getError() {
            return error;
        }

        public void setError(String error) {
            this.error = error;
        }

        @XmlIgnore
        public boolean isError() {
            return error != null;
        }
    }

    @Test
    void aHelperDoesNotHideTheGetter() {
        Reply reply = new Reply();
        reply.setError("late");

        assertMaps(plain(Reply.class), reply, "<Reply><Error>late</Error></Reply>");
        assertMapsByConvention(reply, "<Reply><Error>late</Error></Reply>");
        assertThat(logs.lines()).isEmpty();
    }

    static class Ticket {
        private boolean urgent;
        private Integer seats;

        public boolean isUrgent() {
            return urgent;
        }

        public void setUrgent(Boolean urgent) {
            this.urgent = urgent;
        }

        @XmlElement(nullable = true)
        public Integer getSeats() {
            return seats;
        }

        public void setSeats(int seats) {
            this.seats = seats;
        }
    }

    @Test
    void aSetterMayTakeTheBoxOrThePrimitiveHoweverOftenItIsCalled() {
        XmlSerializer<Ticket> tickets = plain(Ticket.class);
        String xml = "<Ticket><Urgent>true</Urgent><Seats>2</Seats></Ticket>";

        for (int i = 0; i < 300; i++) {
            assertThat(tickets.toXml(tickets.fromXml(xml))).isEqualTo(xml);
        }
        assertThat(tickets.fromXml(tickets.toXml(new Ticket())).getSeats()).isNull();
        assertThat(logs.lines()).isEmpty();
    }

    static class Booked extends Ticket {
        Booked() {
            setSeats(1);
        }
    }

    @Test
    void aNilThatAPrimitiveSetterCannotTakeIsAnError() {
        String xml = plain(Ticket.class).withRoot("Booked").toXml(new Ticket());

        assertThatExceptionOfType(XmlReadException.class)
                .isThrownBy(() -> plain(Booked.class).fromXml(xml))
                .withMessageContainingAll("/Booked/Seats", "a value is needed");
    }

    static class Door {
        private boolean open;

        public boolean isOpen() {
            return open;
        }

        public void setIsOpen(boolean open) {
            this.open = open;
        }
    }

    @Test
    void aSetterMayHaveTheGettersWholeName() {
        Door door = new Door();
        door.setIsOpen(true);

        assertMaps(plain(Door.class), door, "<Door><Open>true</Open></Door>");
        assertThat(plain(Door.class)
                        .fromXml("<Door><IsOpen>true</IsOpen></Door>")
                        .isOpen())
                .isTrue();
    }

    static class Account {
        private boolean isActive;

        public boolean isActive() {
            return isActive;
        }

        public void setActive(boolean active) {
            isActive = active;
        }
    }

    @Test
    void aFieldThatStartsWithIsIsReadByBothNames() {
        XmlSerializer<Account> accounts = plain(Account.class);
        String xml = "<Account><IsActive>true</IsActive></Account>";

        assertMaps(accounts, accounts.fromXml(xml), "<Account><Active>true</Active></Account>");
        assertThat(conventions.fromXml(xml, Account.class).isActive()).isTrue();
        assertThat(XmlSchemas.of(accounts).documents().values())
                .singleElement()
                .asString()
                .doesNotContain("IsActive");
        assertThat(logs.lines())
                .singleElement()
                .asString()
                .contains("Choose with @XmlElement(\"IsActive\") or @XmlElement(\"Active\")");
    }

    static class AccountXml {
        @XmlElement("IsActive")
        boolean isActive;
    }

    @Test
    void choosingOneOfThoseNamesEndsTheWarning() {
        XmlSerializer<Account> accounts = mixedIn(Account.class, Account.class, AccountXml.class);

        assertMaps(accounts, new Account(), "<Account><IsActive>false</IsActive></Account>");
        assertThat(logs.lines()).isEmpty();
    }

    interface Labelled<T> {
        Map<String, Object> values();

        @SuppressWarnings("unchecked")
        default T getLabel() {
            return (T) values().get("label");
        }

        default void setLabel(T label) {
            values().put("label", label);
        }

        default boolean isBlank() {
            return values().isEmpty();
        }
    }

    static class Jar implements Labelled<String> {
        private final Map<String, Object> values = new HashMap<>();
        public int size = 1;

        @Override
        public Map<String, Object> values() {
            return values;
        }
    }

    @Test
    void anInterfacesDefaultGetterAndSetterAreAMember() {
        Jar jar = new Jar();
        jar.setLabel("jam");

        assertMaps(plain(Jar.class), jar, "<Jar><Size>1</Size><Label>jam</Label></Jar>");
        assertMapsByConvention(jar, "<Jar><Size>1</Size><Label>jam</Label></Jar>");
        assertThat(logs.lines()).isEmpty();
    }

    interface LabelledXml {
        @XmlAttribute("label")
        Object getLabel();
    }

    @Test
    void aMixInReachesThemThroughTheClassOrTheInterface() {
        Jar jar = new Jar();
        jar.setLabel("jam");

        for (Class<?> target : new Class<?>[] {Jar.class, Labelled.class}) {
            assertMaps(mixedIn(Jar.class, target, LabelledXml.class), jar, "<Jar label=\"jam\"><Size>1</Size></Jar>");
        }
    }

    static class Entity {
        @XmlAttribute
        private final int id;

        private String code;
        private String note;

        Entity() {
            this(0, null, null);
        }

        Entity(int id, String code, String note) {
            this.id = id;
            this.code = code;
            this.note = note;
        }

        public int getId() {
            return id;
        }

        @XmlElement
        public String getCode() {
            return code;
        }

        void setCode(String code) {
            this.code = code.strip();
        }

        @XmlElement
        protected String getNote() {
            return note;
        }

        @XmlAttribute
        public int getLength() {
            return code.length();
        }
    }

    @Test
    void whatIsAnnotatedIsWrittenAndIsReadWhereItCanBe() {
        assertMaps(
                plain(Entity.class),
                new Entity(7, "ab", "n"),
                "<Entity Id=\"7\" Length=\"2\"><Code>ab</Code><Note>n</Note></Entity>");
        assertThat(plain(Entity.class)
                        .fromXml("<Entity><Code> c </Code></Entity>")
                        .getCode())
                .isEqualTo("c");
        assertThat(logs.lines()).isEmpty();
    }

    record Span(int from, int to) {
        @XmlElement
        int length() {
            return to - from;
        }
    }

    @Test
    void aRecordsAnnotatedMethodIsWritten() {
        assertMaps(plain(Span.class), new Span(1, 3), "<Span><From>1</From><To>3</To><Length>2</Length></Span>");
    }

    /** What Kotlin makes of {@code @field:XmlAttribute val id} and {@code var isNamed: String}. */
    static final class FromKotlin {
        @XmlAttribute
        private final long id = Long.parseLong("1");

        private String isNamed = "no";

        public long getId() {
            return id;
        }

        public String isNamed() {
            return isNamed;
        }

        public void setNamed(String value) {
            isNamed = value;
        }
    }

    @Test
    void kotlinsPropertiesKeepTheirNames() {
        String xml = "<FromKotlin Id=\"2\"><IsNamed>yes</IsNamed></FromKotlin>";

        assertMaps(plain(FromKotlin.class), plain(FromKotlin.class).fromXml(xml), xml);
        assertThat(logs.lines()).isEmpty();
    }

    private static <T> XmlSerializer<T> mixedIn(Class<T> type, Class<?> target, Class<?> mixIn) {
        return plainFactory()
                .overrides(XmlAttributeOverrides.builder().mixIn(target, mixIn).build())
                .build()
                .serializer(type);
    }
}
