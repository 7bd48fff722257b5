package dev.sharpxml.classes;

import static dev.sharpxml.testing.Mappings.assertMaps;
import static dev.sharpxml.testing.Mappings.assertRoundTrip;
import static dev.sharpxml.testing.Mappings.plain;
import static dev.sharpxml.testing.Mappings.plainFactory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.ImmutableSortedSet;
import dev.sharpxml.XDocSerializer;
import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlIgnore;
import dev.sharpxml.testing.Logs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Lists that are not the JDK's, or that have no setter. */
@SuppressWarnings({"unused", "serial"})
class OwnCollectionsTest {

    private final XDocSerializer conventions = Conventional.serializer();

    @RegisterExtension
    final Logs logs = new Logs();

    static class Shelf implements Iterable<String> {
        private final List<String> books = new ArrayList<>();

        static Shelf of(String book) {
            Shelf shelf = new Shelf();
            shelf.add(book);
            return shelf;
        }

        public void add(String book) {
            books.add(book);
        }

        @Override
        public Iterator<String> iterator() {
            return books.iterator();
        }
    }

    static class Room {
        @XmlElement("Book")
        public Shelf flat = Shelf.of("a");

        private final Shelf fixed = Shelf.of("b");

        public Shelf getFixed() {
            return fixed;
        }
    }

    @Test
    void anIterableWithAnAddMethodIsAList() {
        String xml = "<Room><Book>c</Book><Fixed><string>d</string></Fixed></Room>";

        assertThat(plain(Shelf.class).toXml(Shelf.of("a")))
                .isEqualTo("<ArrayOfString><string>a</string></ArrayOfString>");
        assertThat(plain(Room.class).toXml(plain(Room.class).fromXml(xml))).isEqualTo(xml);
        assertThat(conventions.fromXml(conventions.toXml(Shelf.of("a")), Shelf.class))
                .containsExactly("a");
        assertThat(logs.lines()).isEmpty();
    }

    static class LabelledShelf extends Shelf {
        public String label = "l";
    }

    @Test
    void oneThatHasMembersStaysAClassAndItsItemsAreAWarning() {
        assertThat(plain(LabelledShelf.class).toXml(new LabelledShelf()))
                .isEqualTo("<LabelledShelf><Label>l</Label></LabelledShelf>");
        assertThat(logs.lines()).singleElement().asString().contains("not written: books.");
    }

    @Test
    void soDoesOneWithASubtypeInTheModel() {
        XmlSerializer<Shelf> shelves =
                plainFactory().include(LabelledShelf.class).build().serializer(Shelf.class);

        assertThat(shelves.toXml(new LabelledShelf())).contains("type=\"LabelledShelf\"", "<Label>l</Label>");
        assertThat(logs.lines()).anyMatch(line -> line.contains("Shelf is not written as a list"));
    }

    static class Post {
        public List<String> tags;
        public Map<String, Integer> counts = new LinkedHashMap<>(Map.of("k", 1));

        public List<String> getLoudTags() {
            return tags.stream().map(String::toUpperCase).toList();
        }

        @XmlElement("Short")
        public List<String> getShortTags() {
            return tags.stream().filter(tag -> tag.length() > 5).toList();
        }

        public Set<String> getKeys() {
            return counts.keySet();
        }
    }

    @Test
    void aComputedListIsWrittenAndIsSkippedOnReading() {
        Post post = new Post();
        post.tags = List.of("a");
        Post partial = plain(Post.class)
                .fromXml("<Post><LoudTags><string>A</string></LoudTags><Keys><string>z</string></Keys></Post>");

        assertThat(plain(Post.class).toXml(post)).contains("<LoudTags><string>A</string></LoudTags>");
        assertRoundTrip(plain(Post.class), post);
        assertThat(partial.tags).isNull();
        assertThat(partial.counts).containsOnlyKeys("k");
    }

    static class Basket {
        private final List<String> contents = new ArrayList<>();

        public List<String> getItems() {
            return Collections.unmodifiableList(contents);
        }
    }

    @Test
    void aViewOfAFieldOfAnotherNameIsNotComputed() {
        assertThat(plain(Basket.class).fromXml("<Basket><Items><string>a</string></Items></Basket>").contents)
                .containsExactly("a");
        assertThat(logs.lines()).isEmpty();
    }

    /** What Kotlin makes of two read-only lists, one with a default. */
    static class Values {
        private final List<String> tags = List.of();
        private final List<String> roles = List.of("user");

        public List<String> getTags() {
            return tags;
        }

        public List<String> getRoles() {
            return roles;
        }
    }

    @Test
    void aFinalListIsReplacedOnlyIfItIsEmpty() {
        String xml = "<Values><Tags><string>a</string></Tags><Roles><string>user</string></Roles></Values>";

        assertThat(plain(Values.class).fromXml(xml).tags).containsExactly("a");
        assertThatExceptionOfType(XmlReadException.class)
                .isThrownBy(() -> plain(Values.class).fromXml(xml.replace("user", "admin")))
                .withMessageContainingAll("/Values/Roles", "its items would be lost");
    }

    static class Tally {
        private final List<Integer> counts = new ArrayList<>();

        public List<Integer> getCounts() {
            return counts;
        }

        @XmlIgnore
        public boolean isCounts() {
            return !counts.isEmpty();
        }
    }

    @Test
    void aHelperDoesNotHideAList() {
        Tally tally = new Tally();
        tally.counts.add(1);

        assertMaps(plain(Tally.class), tally, "<Tally><Counts><int>1</int></Counts></Tally>");
        assertThat(conventions.toXml(tally)).isEqualTo("<Tally><Counts><Count>1</Count></Counts></Tally>");
    }

    static class Crew extends ArrayList<String> {
        private final Ship ship;

        Crew(Ship ship) {
            this.ship = ship;
        }
    }

    static class Ship {
        public Crew crew = new Crew(this);
        public Crew relief;
    }

    @Test
    void aCollectionThatCannotBeMadeIsFilledInPlace() {
        String xml = "<Ship><Crew><string>Ann</string></Crew></Ship>";

        for (Ship ship : List.of(plain(Ship.class).fromXml(xml), conventions.fromXml(xml, Ship.class))) {
            assertThat(ship.crew.ship).isSameAs(ship);
            assertThat(plain(Ship.class).toXml(ship)).isEqualTo(xml);
        }
        assertThat(logs.lines()).isEmpty();
    }

    @Test
    void itsItemsAreAnErrorIfThereIsNoneToFill() {
        assertThatExceptionOfType(XmlReadException.class)
                .isThrownBy(() -> plain(Ship.class).fromXml("<Ship><Relief><string>Bo</string></Relief></Ship>"))
                .withMessageContainingAll("/Ship/Relief", "this Crew is null and has no constructor");
    }

    record Frozen(
            @XmlAttribute ImmutableList<Integer> sizes,
            @XmlElement("Tag") ImmutableSet<String> tags,
            ImmutableList<ImmutableList<String>> rows,
            ImmutableMap<String, Integer> counts,
            ImmutableBiMap<String, Integer> codes,
            ImmutableMultiset<String> votes,
            ImmutableSortedSet<String> names,
            ImmutableSortedMap<Integer, String> ranks) {}

    @Test
    void aCollectionWithAStaticCopyOfIsMadeWithIt() {
        Frozen frozen = new Frozen(
                ImmutableList.of(2, 1),
                ImmutableSet.of("z", "a"),
                ImmutableList.of(ImmutableList.of("r")),
                ImmutableMap.of("z", 1, "a", 2),
                ImmutableBiMap.of("c", 3),
                ImmutableMultiset.of("v", "v"),
                ImmutableSortedSet.of("b", "a"),
                ImmutableSortedMap.of(2, "b", 1, "a"));

        assertRoundTrip(plain(Frozen.class), frozen);
        assertThat(logs.lines()).isEmpty();
        assertThat(conventions.fromXml(conventions.toXml(frozen), Frozen.class)).isEqualTo(frozen);
    }

    static class Ranking {
        public ImmutableSortedSet<String> names =
                ImmutableSortedSet.orderedBy(Comparator.<String>reverseOrder()).build();
    }

    @Test
    void aSortedOneKeepsItsComparatorAndANilItemIsAnError() {
        XmlSerializer<Ranking> rankings = plain(Ranking.class);

        assertThat(rankings.fromXml("<Ranking><Names><string>a</string><string>b</string></Names></Ranking>").names)
                .containsExactly("b", "a");
        assertThatExceptionOfType(XmlReadException.class)
                .isThrownBy(() -> rankings.fromXml("<Ranking xmlns:i='http://www.w3.org/2001/XMLSchema-instance'>"
                        + "<Names><string i:nil='true'/></Names></Ranking>"))
                .withMessageContainingAll("/Ranking/Names", "an item was refused");
    }

    static class Page extends ArrayList<String> {
        @XmlAttribute
        public int number;

        public int total;
    }

    @Test
    void aCollectionsOwnMembersAreAWarning() {
        assertMaps(plain(Page.class), new Page(), "<ArrayOfString />");
        assertThat(logs.lines()).singleElement().asString().contains("number is annotated, but", "not written: total.");
    }
}
