package dev.sharpxml.compatibility;

import static dev.sharpxml.testing.Mappings.plainFactory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.sharpxml.TypeRef;
import dev.sharpxml.XmlAttributeOverrides;
import dev.sharpxml.XmlAttributes;
import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlRoot;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What the first release wrote for classes that are now written in another way is still read. */
@SuppressWarnings("unused")
class FormerFormsTest {

    private final XmlSerializerFactory strict = plainFactory()
            .readerSettings(XmlReaderSettings.builder().strict(true).build())
            .build();

    static class Bag<T> implements Iterable<T> {
        private final List<T> items = new ArrayList<>();

        public void add(T item) {
            items.add(item);
        }

        public boolean isEmpty() {
            return items.isEmpty();
        }

        @Override
        public Iterator<T> iterator() {
            return items.iterator();
        }
    }

    static class Shelf extends Bag<String> {}

    @XmlRoot(namespace = "urn:shop")
    static class Rack extends Bag<String> {}

    @XmlRoot("Crate")
    static class Box extends Bag<String> {}

    static class Room {
        public Shelf shelf;
    }

    @Test
    void anIterableIsReadFromARootNamedAfterItsClass() {
        assertThat(strict.serializer(Shelf.class).fromXml("<Shelf />")).isEmpty();
        assertThat(strict.serializer(Shelf.class).canDeserialize("<Shelf />")).isTrue();
        assertThat(strict.serializer(Rack.class).fromXml("<Rack xmlns='urn:shop' />"))
                .isEmpty();
        assertThat(strict.serializer(Box.class).fromXml("<Crate />")).isEmpty();
        assertThat(strict.serializer(new TypeRef<Bag<Integer>>() {}).fromXml("<BagOfInt32 />"))
                .isEmpty();
        assertThat(strict.serializer(Room.class).fromXml("<Room><Shelf /></Room>").shelf)
                .isEmpty();
    }

    static class Library {
        public List<Shelf> shelves;
        public Object spare;

        @XmlElement(type = Shelf.class)
        @XmlElement(type = String.class)
        public Object choice;
    }

    @Test
    void soIsOneThatIsAnItemAChoiceOrAnObject() {
        Library library = strict.serializer(Library.class)
                .fromXml("<Library xmlns:i='http://www.w3.org/2001/XMLSchema-instance'>"
                        + "<Shelves><Shelf /><Shelf /></Shelves><Spare i:type='Shelf' /><Shelf /></Library>");

        assertThat(library.shelves).hasSize(2);
        assertThat(library.spare).isInstanceOf(Shelf.class);
        assertThat(library.choice).isInstanceOf(Shelf.class);
        assertThat(strict.serializer(new TypeRef<List<Shelf>>() {}).fromXml("<ArrayOfShelf><Shelf /></ArrayOfShelf>"))
                .hasSize(1);
    }

    static class Stock {
        public Shelf shelf;
        public Shelf empties;
    }

    @Test
    void itsComputedPropertiesAreNoItemsInConventionMode() {
        Stock stock = strict.toBuilder()
                .conventions(Locale.ROOT)
                .build()
                .serializer(Stock.class)
                .fromXml("<Stock><Shelf><Empty>true</Empty></Shelf><Empties><Empty>jar</Empty></Empties></Stock>");

        assertThat(stock.shelf).isEmpty();
        assertThat(stock.empties).containsExactly("jar");
    }

    @Test
    void aRootThatWasNeverWrittenIsRefused() {
        assertThatExceptionOfType(XmlReadException.class)
                .isThrownBy(() -> strict.serializer(Shelf.class).fromXml("<ShelfOfString />"))
                .withMessageContaining("expected the root <ArrayOfString>");
        assertThat(strict.serializer(Rack.class).canDeserialize("<Rack />")).isFalse();
        assertThat(strict.serializer(Box.class).canDeserialize("<Box />")).isFalse();
        assertThat(strict.serializer(new TypeRef<ArrayList<String>>() {}).canDeserialize("<ArrayList />"))
                .isFalse();
    }

    static class Job {
        private int retries = 3;
        private LocalDate due;

        public int getRetries() {
            return retries;
        }

        public void setRetries(int retries) {
            this.retries = retries;
        }

        public boolean isRetries() {
            return retries > 0;
        }

        public LocalDate getDue() {
            return due;
        }

        public void setDue(LocalDate due) {
            this.due = due;
        }

        public boolean isDue() {
            return due != null;
        }
    }

    static Stream<Arguments> overrides() {
        return Stream.of(
                Arguments.of(XmlAttributes.builder().attribute().build(), "<Job Retries=\"%s\" />"),
                Arguments.of(XmlAttributes.builder().build(), "<Job><Retries>%s</Retries></Job>"),
                Arguments.of(XmlAttributes.builder().element("Tries").build(), "<Job><Tries>%s</Tries></Job>"),
                Arguments.of(XmlAttributes.builder().text().build(), "<Job>%s</Job>"));
    }

    @ParameterizedTest
    @MethodSource("overrides")
    void aHelpersValueInThePlaceOfAnOverriddenMemberIsSkipped(XmlAttributes override, String xml) {
        XmlSerializer<Job> jobs = overridden("retries", override);

        assertThat(jobs.fromXml(xml.formatted(true)).retries).isEqualTo(3);
        assertThat(jobs.fromXml(xml.formatted(false)).retries).isEqualTo(3);
        assertThat(jobs.toXml(jobs.fromXml(xml.formatted(7)))).isEqualTo(xml.formatted(7));
        assertThatExceptionOfType(XmlReadException.class)
                .isThrownBy(() -> jobs.fromXml(xml.formatted("many")))
                .withMessageContaining("expected an int");
    }

    @Test
    void itIsSkippedForOtherScalarsToo() {
        XmlSerializer<Job> jobs =
                overridden("due", XmlAttributes.builder().attribute().build());

        assertThat(jobs.fromXml("<Job Due='false' />").due).isNull();
        assertThat(jobs.fromXml("<Job Due='2026-01-02' />").due).isEqualTo("2026-01-02");
    }

    @Test
    void itIsRefusedWhereItWasNeverWritten() {
        assertThatExceptionOfType(XmlReadException.class)
                .isThrownBy(() -> strict.serializer(Job.class).fromXml("<Job><Retries>true</Retries></Job>"))
                .withMessageContaining("expected an int");
    }

    private XmlSerializer<Job> overridden(String member, XmlAttributes override) {
        return strict.toBuilder()
                .overrides(XmlAttributeOverrides.builder()
                        .add(Job.class, member, override)
                        .build())
                .build()
                .serializer(Job.class);
    }
}
