package dev.sharpxml.classes;

import static dev.sharpxml.testing.Mappings.plain;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XDocSerializer;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.testing.Logs;
import java.util.Collections;
import java.util.Iterator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What is found beyond the rules of JavaBeans never makes a model invalid. */
@SuppressWarnings("unused")
class InferencesTest {

    @RegisterExtension
    final Logs logs = new Logs();

    interface Supervised {
        default Thread getWorker() {
            return Thread.currentThread();
        }

        default void setWorker(Thread worker) {}
    }

    static class Step {
        @XmlAttribute
        public final int number = Integer.parseInt("1");
    }

    static class Job implements Supervised {
        @XmlElement
        public final Step first = new Step();

        @XmlElement("First")
        public String getSummary() {
            return "s";
        }
    }

    @Test
    void onlyTheMembersThatCannotBeMappedAreLeftOut() {
        assertThat(plain(Job.class).toXml(new Job())).isEqualTo("<Job><First Number=\"1\" /></Job>");
        assertThat(logs.lines())
                .singleElement()
                .asString()
                .contains(
                        "worker is left out, because of this: Job.worker -> Thread: this JDK type has no mapping.",
                        "summary is left out, because of this: Job.summary: Job.first also has the element <First>.");
    }

    @Test
    void conventionModeLeavesThemOutToo() {
        XDocSerializer conventions = Conventional.serializer();

        assertThat(conventions.toXml(new Job()))
                .contains("<Summary>s</Summary>")
                .doesNotContain("Worker");
        assertThat(logs.lines()).anyMatch(line -> line.contains("worker is left out"));
    }

    static class Ordered {
        @XmlElement(order = 1)
        public int size;

        private boolean urgent;

        public boolean isUrgent() {
            return urgent;
        }

        public void setUrgent(Boolean urgent) {
            this.urgent = urgent;
        }
    }

    @Test
    void soIsOneWithNoOrderAmongOrderedOnes() {
        assertThat(plain(Ordered.class).toXml(new Ordered())).isEqualTo("<Ordered><Size>0</Size></Ordered>");
        assertThat(logs.lines()).singleElement().asString().contains("urgent is left out", "needs an order too");
    }

    static class Pool implements Iterable<Thread> {
        public void add(Thread thread) {}

        @Override
        public Iterator<Thread> iterator() {
            return Collections.singleton(Thread.currentThread()).iterator();
        }
    }

    @Test
    void anIterableWhoseItemsCannotBeMappedStaysAClass() {
        assertThat(plain(Pool.class).toXml(new Pool())).isEqualTo("<Pool />");
        assertThat(logs.lines()).singleElement().asString().contains("Pool is not written as a list", "Thread");
    }
}
