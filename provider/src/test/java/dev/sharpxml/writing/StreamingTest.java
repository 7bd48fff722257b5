package dev.sharpxml.writing;

import static dev.sharpxml.testing.Reads.assertFault;
import static dev.sharpxml.testing.Reads.bytes;
import static dev.sharpxml.testing.Reads.refusal;
import static dev.sharpxml.testing.Reads.refusalToWrite;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sharpxml.TypeRef;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlWriteException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamingTest {
    private static final XmlSerializer<Stream<Integer>> STREAMS = Note.PLAIN.serializer(new TypeRef<>() {});
    private static final XmlSerializer<Iterator<Integer>> ITERATORS = Note.PLAIN.serializer(new TypeRef<>() {});
    private static final String TWO = "<ArrayOfInt><int>1</int><int>2</int></ArrayOfInt>";

    private static final class Input extends ByteArrayInputStream {
        private int closings;

        Input(String xml) {
            super(bytes(xml));
        }

        @Override
        public void close() {
            closings++;
        }
    }

    @Test
    void haveTheXmlOfAList() {
        assertThat(Note.PLAIN.serializer(new TypeRef<List<Integer>>() {}).toXml(List.of(1, 2)))
                .isEqualTo(TWO);
        assertThat(STREAMS.toXml(Stream.of(1, 2))).isEqualTo(TWO);
        assertThat(ITERATORS.toXml(List.of(1, 2).iterator())).isEqualTo(TWO);
        assertThat(STREAMS.fromXml(TWO)).containsExactly(1, 2);
        assertThat(ITERATORS.fromXml(TWO)).toIterable().containsExactly(1, 2);
    }

    @Test
    void keepEmptinessNullItemsAndOrder() {
        List<Integer> many = IntStream.range(0, 20_000).boxed().toList();

        assertThat(STREAMS.fromXml(STREAMS.toXml(Stream.empty()))).isEmpty();
        assertThat(STREAMS.fromXml(STREAMS.toXml(Stream.of(1, null)))).containsExactly(1, null);
        assertThat(STREAMS.fromXml(STREAMS.toXml(many.parallelStream()))
                        .parallel()
                        .toList())
                .isEqualTo(many);
    }

    @Test
    void bytesLeaveBeforeTheLastItemIsMade() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        AtomicInteger sentByThen = new AtomicInteger();

        STREAMS.serialize(
                Stream.of(1)
                        .flatMap(one -> IntStream.range(0, 100_000).boxed())
                        .peek(item -> sentByThen.set(out.size())),
                out);

        assertThat(sentByThen.get()).isGreaterThan(out.size() - 32 * 1024);
    }

    @Test
    void aWrittenStreamIsClosedWhetherOrNotItFails() {
        AtomicInteger closings = new AtomicInteger();

        STREAMS.toXml(Stream.of(1).onClose(closings::incrementAndGet));
        XmlWriteException fault = refusalToWrite(
                () -> STREAMS.toXml(Stream.of(1, 0).map(i -> 1 / i).onClose(closings::incrementAndGet)));

        assertThat(fault).hasCauseInstanceOf(ArithmeticException.class);
        assertThat(closings).hasValue(2);
    }

    @Test
    void readsOnlyAsFarAsItIsAskedAndClosesWithTheStream() {
        Input in = new Input("<ArrayOfInt>" + "<int>1</int>".repeat(100_000));

        try (Stream<Integer> items = STREAMS.deserialize(in)) {
            assertThat(items.limit(2).toList()).containsExactly(1, 1);
            assertThat(in.available()).isGreaterThan(1_100_000);
            assertThat(in.closings).isZero();
        }
        assertThat(in.closings).isOne();
    }

    @Test
    void anIteratorClosesItsInputAtItsEndOrWhenItIsClosed() throws Exception {
        Input whole = new Input(TWO);
        Input abandoned = new Input(TWO);
        Iterator<Integer> items = ITERATORS.deserialize(whole);

        items.forEachRemaining(item -> {});
        ((AutoCloseable) ITERATORS.deserialize(abandoned)).close();

        assertThatThrownBy(items::next).isInstanceOf(NoSuchElementException.class);
        assertThat(List.of(whole.closings, abandoned.closings)).containsOnly(1);
    }

    @ParameterizedTest
    @CsvSource({
        "<int>x</int></ArrayOfInt>,expected an int,/ArrayOfInt/int[2],6",
        "<,cut off,/ArrayOfInt,1",
        "</ArrayOfInt><a/>,a second root,/,15"
    })
    void aFaultComesWhenItIsReachedAndClosesTheInput(String rest, String reason, String path, int column) {
        Input in = new Input("<ArrayOfInt><int>1</int>\n" + rest);
        Iterator<Integer> items = ITERATORS.deserialize(in);

        assertThat(items.next()).isOne();
        assertFault(refusal(items::hasNext), reason, path, 2, column);
        assertThat(in.closings).isOne();
        assertThatThrownBy(items::hasNext)
                .as("a failure never looks like the end")
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void aWrongRootIsRefusedAtOnce() {
        assertFault(refusal(STREAMS, "<ArrayOfLong/>"), "expected the root <ArrayOfInt>", "/ArrayOfLong", 1, 1);
    }

    @Test
    void anyOtherRootLeavesItsInputOpen() {
        Input in = new Input(TWO);

        assertThat(XmlSerializer.of(int[].class).deserialize(in)).containsExactly(1, 2);
        assertThat(in.closings).isZero();
    }
}
