package dev.sharpxml.limits;

import dev.sharpxml.TypeRef;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.annotation.XmlAnyElement;
import dev.sharpxml.annotation.XmlAttribute;
import java.io.OutputStream;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** Reads a gigabyte of items and writes each again as it comes. It prints the items and bytes that went out. */
public final class Gigabyte {
    public record Row(
            @XmlAttribute int id,
            String text,
            @XmlAnyElement Element extra) {}

    private Gigabyte() {}

    public static void main(String[] arguments) {
        XmlSerializer<Stream<Row>> rows = XmlSerializer.of(new TypeRef<>() {});
        // Each item has a prefix, a namespace and a name of its own, none of which may pile up.
        String item = "<Row Id='1' xmlns:p$='urn:$'><Text>" + "x".repeat(1000) + "</Text><a$/></Row>";
        AtomicLong items = new AtomicLong();
        AtomicLong bytes = new AtomicLong();
        OutputStream counter = new OutputStream() {
            @Override
            public void write(int b) {
                bytes.incrementAndGet();
            }

            @Override
            public void write(byte[] buffer, int offset, int length) {
                bytes.addAndGet(length);
            }
        };

        rows.serialize(
                rows.deserialize(Repeating.forever("<ArrayOfRow>", item))
                        .limit(1 << 20)
                        .peek(row -> items.incrementAndGet()),
                counter);

        System.out.println(items + " " + bytes);
    }
}
