package dev.sharpxml.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSchemas;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlWriteException;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.function.UnaryOperator;

/** What the tests of reading and writing share. */
public final class Reads {
    public static final String XSI = "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

    private Reads() {}

    public static byte[] bytes(String xml) {
        return xml.getBytes(UTF_8);
    }

    public static InputStream byteByByte(byte[] xml) {
        return new FilterInputStream(new ByteArrayInputStream(xml)) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                return super.read(buffer, offset, 1);
            }
        };
    }

    public static <T> XmlSerializer<T> reader(
            XmlSerializer<T> serializer, UnaryOperator<XmlReaderSettings.Builder> settings) {
        return serializer.withReaderSettings(
                settings.apply(serializer.readerSettings().toBuilder()).build());
    }

    public static <T> XmlSerializer<T> strictly(XmlSerializer<T> serializer) {
        return reader(serializer, settings -> settings.strict(true));
    }

    /** Against the schema that it exports. */
    public static <T> XmlSerializer<T> validating(XmlSerializer<T> serializer) {
        return reader(
                serializer,
                settings -> settings.schema(XmlSchemas.of(serializer).compile()));
    }

    public static XmlReadException refusal(XmlSerializer<?> serializer, String xml) {
        return refusal(serializer, bytes(xml));
    }

    public static XmlReadException refusal(XmlSerializer<?> serializer, byte[] xml) {
        return refusal(() -> serializer.deserialize(new ByteArrayInputStream(xml)));
    }

    public static XmlReadException refusal(Runnable reading) {
        return thrown(XmlReadException.class, reading);
    }

    public static XmlWriteException refusalToWrite(Runnable writing) {
        return thrown(XmlWriteException.class, writing);
    }

    public static void assertFault(XmlReadException fault, String reason, String path, int line, int column) {
        assertThat(fault.reason()).contains(reason);
        assertThat(fault.path() + ":" + fault.line() + ":" + fault.column())
                .isEqualTo(path + ":" + line + ":" + column);
    }

    private static <E extends Throwable> E thrown(Class<E> type, Runnable action) {
        return type.cast(assertThatThrownBy(action::run).isInstanceOf(type).actual());
    }

    /** Gives the bytes before {@code at} in one read, and the rest in another. */
    public static InputStream inTwo(byte[] xml, int at) {
        return new SequenceInputStream(
                new ByteArrayInputStream(xml, 0, at), new ByteArrayInputStream(xml, at, xml.length));
    }
}
