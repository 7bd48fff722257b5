package dev.sharpxml.mapping;

import static dev.sharpxml.testing.Mappings.assertMaps;
import static dev.sharpxml.testing.Mappings.assertRoundTrip;
import static dev.sharpxml.testing.Mappings.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.entry;

import dev.sharpxml.XmlReadException;
import dev.sharpxml.annotation.XmlElement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class CollectionsTest {

    enum Day {
        Mon,
        Tue
    }

    record Kinds(
            Set<String> set,
            SortedSet<Integer> sorted,
            Deque<String> deque,
            Collection<String> collection,
            Iterable<String> iterable,
            CopyOnWriteArrayList<String> concrete,
            List<? extends Day> bounded,
            Set<Day> days) {}

    @Test
    void readsEachKindOfCollection() {
        Kinds kinds = new Kinds(
                new LinkedHashSet<>(List.of("z", "a")),
                new TreeSet<>(Set.of(2, 1)),
                new LinkedList<>(List.of("d")),
                List.of("c"),
                List.of("i"),
                new CopyOnWriteArrayList<>(List.of("w")),
                List.of(Day.Tue),
                EnumSet.of(Day.Mon));

        assertRoundTrip(plain(Kinds.class), kinds);
    }

    static class Ranking {
        public SortedSet<String> names = new TreeSet<>(Comparator.reverseOrder());
    }

    @Test
    void aSortedSetKeepsItsComparator() {
        Ranking read =
                plain(Ranking.class).fromXml("<Ranking><Names><string>a</string><string>b</string></Names></Ranking>");

        assertThat(read.names).containsExactly("b", "a");
    }

    @SuppressWarnings("serial")
    static class Prefilled extends ArrayList<String> {
        Prefilled() {
            add("old");
        }
    }

    @Test
    void aDocumentsItemsReplaceThoseOfACollectionsOwnConstructor() {
        assertThat(plain(Prefilled.class).fromXml("<ArrayOfString><string>a</string></ArrayOfString>"))
                .containsExactly("a");
    }

    record Rows(@XmlElement("Row") List<int[]> rows) {}

    @Test
    void aFlatListMayHoldWrappedOnes() {
        assertMaps(plain(Rows.class), new Rows(List.of(new int[] {1})), "<Rows><Row><int>1</int></Row></Rows>");
    }

    record Point(int x) {}

    record Maps(
            Map<Point, List<String>> nested,
            EnumMap<Day, Point> byDay,
            SortedMap<String, Map<Integer, Object>> deep,
            Map<String, String> gaps) {}

    @Test
    void keysAndValuesMayBeOfAnyType() {
        Maps maps = new Maps(
                Map.of(new Point(1), List.of("a")),
                new EnumMap<>(Map.of(Day.Tue, new Point(2))),
                new TreeMap<>(Map.of("k", Map.of(3, 4L))),
                Collections.singletonMap("null", null));

        assertRoundTrip(plain(Maps.class), maps);
    }

    record Counts(@XmlElement("Count") Map<String, Integer> counts) {}

    @Test
    void aMapKeepsDocumentOrder() {
        Counts read = plain(Counts.class)
                .fromXml(
                        "<Counts><Count><Value>1</Value><Key>z</Key></Count><Count><Key>a</Key><Value>2</Value></Count></Counts>");

        assertThat(read.counts()).containsExactly(entry("z", 1), entry("a", 2));
    }

    @Test
    void aKeyThatComesTwiceIsRefused() {
        assertThatExceptionOfType(XmlReadException.class)
                .isThrownBy(() -> plain(Counts.class)
                        .fromXml("<Counts><Count><Key>a</Key></Count><Count><Key>a</Key></Count></Counts>"))
                .withMessageContaining("the key \"a\" comes twice");
    }
}
