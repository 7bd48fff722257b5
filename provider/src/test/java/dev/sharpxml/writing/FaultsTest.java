package dev.sharpxml.writing;

import static dev.sharpxml.testing.Reads.assertFault;
import static dev.sharpxml.testing.Reads.bytes;
import static dev.sharpxml.testing.Reads.reader;
import static dev.sharpxml.testing.Reads.refusal;
import static dev.sharpxml.testing.Reads.refusalToWrite;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ctc.wstx.stax.WstxOutputFactory;
import dev.sharpxml.TypeRef;
import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlWriteException;
import dev.sharpxml.annotation.XmlText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaultsTest {
    public static final class Account {
        private int balance;

        public int getBalance() {
            if (balance == 13) {
                throw new IllegalStateException("the session is closed");
            }
            return balance;
        }

        public void setBalance(int balance) {
            if (balance < 0) {
                throw new IllegalArgumentException("no overdrafts");
            }
            this.balance = balance;
        }
    }

    private static final XmlSerializer<Note> NOTES = XmlSerializer.of(Note.class);
    private static final Note LONG_NOTE = new Note("a", "b".repeat(100_000), null);
    private static final IOException HUNG_UP = new IOException("Broken pipe");

    @ParameterizedTest
    @ValueSource(ints = {1, 10_000})
    void aGetterThatThrowsNeverLeavesAWholeDocument(int count) {
        XmlSerializer<List<Account>> serializer = XmlSerializer.of(new TypeRef<>() {});
        List<Account> accounts = Stream.generate(Account::new).limit(count).toList();
        accounts.get(count - 1).setBalance(13);
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        XmlWriteException fault = refusalToWrite(() -> serializer.serialize(accounts, out));

        assertThat(fault).hasMessageContaining("the session is closed").hasCauseInstanceOf(IllegalStateException.class);
        assertThat(fault.path()).isEqualTo("/ArrayOfAccount/Account[" + count + "]/Balance");
        assertThat(refusal(serializer, out.toByteArray()).reason()).contains(count == 1 ? "empty" : "cut off");
        assertThat(serializer.fromXml(serializer.toXml(List.of(new Account())))).hasSize(1);
    }

    @Test
    void aSetterThatThrowsIsAFaultOfTheDocument() {
        XmlReadException fault = refusal(XmlSerializer.of(Account.class), "<Account>\n<Balance>-1</Balance></Account>");

        assertFault(fault, "no overdrafts", "/Account/Balance", 2, 10);
        assertThat(fault).hasCauseInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 50_000})
    void aFailingOutputIsAnUncheckedIoException(int room) throws XMLStreamException {
        assertHungUp(() -> NOTES.serialize(LONG_NOTE, failingAfter(room)));
        assertHungUp(() -> NOTES.serialize(LONG_NOTE, new OutputStreamWriter(failingAfter(room), UTF_8)));
        for (XMLOutputFactory factory : List.of(XMLOutputFactory.newDefaultFactory(), new WstxOutputFactory())) {
            XMLStreamWriter out = factory.createXMLStreamWriter(failingAfter(room), "UTF-8");
            assertHungUp(() -> NOTES.serialize(LONG_NOTE, out));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 50_000, Integer.MAX_VALUE})
    void aFailingInputIsAnUncheckedIoException(int length) {
        assertHungUp(() -> NOTES.deserialize(failingAt(length)));
        assertHungUp(() -> NOTES.deserialize(new InputStreamReader(failingAt(length), UTF_8)));
    }

    @ParameterizedTest
    @MethodSource("dev.sharpxml.writing.FragmentTest#readers")
    void soIsOneBehindACallersReader(XMLInputFactory factory) throws XMLStreamException {
        XMLStreamReader in = factory.createXMLStreamReader(failingAt(50_000));

        assertHungUp(() -> NOTES.deserialize(in));
    }

    @Test
    void whatElseAStreamOrAListenerThrowsComesOutAsItIs() {
        RuntimeException own = new IllegalStateException("the request has ended");
        InputStream in = new InputStream() {
            @Override
            public int read() {
                throw own;
            }
        };
        OutputStream out = new OutputStream() {
            @Override
            public void write(int b) {
                throw own;
            }
        };
        XmlSerializer<Note> listening = reader(
                NOTES,
                settings -> settings.unknownNodeListener(node -> {
                    throw own;
                }));

        assertThatThrownBy(() -> NOTES.deserialize(in)).isSameAs(own);
        assertThatThrownBy(() -> NOTES.serialize(LONG_NOTE, out)).isSameAs(own);
        assertThatThrownBy(() -> listening.fromXml("<Note><a/></Note>")).isSameAs(own);
    }

    private static void assertHungUp(Runnable action) {
        assertThatThrownBy(action::run)
                .isInstanceOf(UncheckedIOException.class)
                .cause()
                .isSameAs(HUNG_UP);
        assertThat(NOTES.fromXml(NOTES.toXml(LONG_NOTE)))
                .as("the serializer still works")
                .isEqualTo(LONG_NOTE);
    }

    private static OutputStream failingAfter(int room) {
        return new OutputStream() {
            private int written;

            @Override
            public void write(int b) throws IOException {
                if (written++ >= room) {
                    throw HUNG_UP;
                }
            }
        };
    }

    private static InputStream failingAt(int length) {
        return new SequenceInputStream(
                new ByteArrayInputStream(bytes(NOTES.toXml(LONG_NOTE)), 0, length), new InputStream() {
                    @Override
                    public int read() throws IOException {
                        throw HUNG_UP;
                    }
                });
    }

    public static final class Measure<T> {
        @XmlText
        public T value;
    }

    @Test
    void textOfAnotherTypeThanItsMembersIsRefused() {
        Measure<Integer> measure = new Measure<>();
        measure.value = 1;
        Type ofDoubles = new TypeRef<Measure<Double>>() {}.type();

        assertThatThrownBy(() -> XmlSerializerFactory.builder()
                        .build()
                        .serializer(ofDoubles)
                        .toXml(measure))
                .hasMessageContaining("a value of the type Integer");
    }
}
