package dev.sharpxml.fuzz;

import static dev.sharpxml.testing.Reads.reader;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlWriteException;
import dev.sharpxml.XmlWriterSettings;
import java.io.InputStream;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads a document with the scanner and with Woodstox alone, and requires the same values or the same error. */
final class BothWays {
    static final String REFUSED = "refused: ";

    private static final String TOO_LARGE = "(maxDocumentSize)";
    private static final String TOO_LONG = "(maxTextLength)";

    private final XmlSerializer<?> scanning;
    private final XmlSerializer<?> woodstoxAlone;
    private final List<String> unknownNodes = new ArrayList<>();

    BothWays(XmlSerializer<?> serializer) {
        XmlSerializer<?> writingAll = serializer.withWriterSettings(serializer.writerSettings().toBuilder()
                .checkCharacters(false)
                .newLineHandling(XmlWriterSettings.NewLineHandling.ENTITIZE)
                .build());
        scanning =
                reader(writingAll, settings -> settings.unknownNodeListener(node -> unknownNodes.add(node.toString())));
        woodstoxAlone = reader(scanning, settings -> settings.fastPath(false));
    }

    /** Returns what both gave. {@code source} delivers the bytes, whole or in parts, and anew for each way. */
    String read(byte[] xml, Function<byte[], InputStream> source, Consumer<XmlReadException> check) {
        return agreed(
                xml.length,
                serializer -> serializer.deserialize(source.apply(xml)),
                check,
                () -> HexFormat.of().formatHex(xml) + "\n" + new String(xml, UTF_8));
    }

    String read(String xml) {
        return agreed(xml.length(), serializer -> serializer.fromXml(xml), refusal -> {}, () -> xml);
    }

    private String agreed(
            int size,
            Function<XmlSerializer<?>, Object> reading,
            Consumer<XmlReadException> check,
            Supplier<String> input) {
        String expected = outcome(woodstoxAlone, reading, check);
        String actual = outcome(scanning, reading, check);
        // The size is counted in the parts that are fetched, so the place where it runs out is not exact.
        boolean bothNearTheSize = size > scanning.readerSettings().maxDocumentSize()
                && (expected + actual).contains(TOO_LARGE)
                && (scanning.type() instanceof ParameterizedType
                        || (expected.startsWith(REFUSED) && actual.startsWith(REFUSED)));
        // Of two faults in one text, Woodstox finds the length first only if its buffer ends between them.
        boolean twoFaultsInAText = expected.contains(TOO_LONG) != actual.contains(TOO_LONG)
                && (expected + actual).contains(REFUSED + XmlReadException.Kind.INVALID)
                && path(expected).equals(path(actual));
        if (!actual.equals(expected) && !bothNearTheSize && !twoFaultsInAText) {
            int from = Math.max(0, Arrays.mismatch(expected.toCharArray(), actual.toCharArray()) - 200);
            throw new AssertionError(input.get() + "\nWoodstox alone: " + part(expected, from) + "\nWith the scanner: "
                    + part(actual, from));
        }
        return actual;
    }

    private static String path(String refusal) {
        return refusal.replaceFirst("(?s).*?Cannot read (.*?) \\(line .*", "$1");
    }

    private static String part(String outcome, int from) {
        return outcome.substring(from, Math.min(outcome.length(), from + 400));
    }

    @SuppressWarnings("unchecked")
    private String outcome(
            XmlSerializer<?> serializer, Function<XmlSerializer<?>, Object> reading, Consumer<XmlReadException> check) {
        unknownNodes.clear();
        try {
            return ((XmlSerializer<Object>) serializer).toXml(reading.apply(serializer)) + unknownNodes;
        } catch (XmlReadException e) {
            check.accept(e);
            // The guess at an encoding goes by as many bytes as have come.
            return REFUSED + e.kind() + " " + e.getMessage().replaceFirst("(is not valid in [^ ]+) .*", "$1")
                    + unknownNodes;
        } catch (XmlWriteException e) {
            return e.getMessage();
        }
    }
}
