package dev.sharpxml.importer.internal.verify;

import dev.sharpxml.XmlException;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.importer.internal.result.ImportException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.w3c.dom.Element;

/** Reads a document with the first serializer whose root it has, writes it again, and compares the two. */
public final class Verifier {
    /** The library's reader takes every encoding that the serializers do, and keeps to the same limits. */
    private static final XmlSerializer<Element> DOM = XmlSerializer.of(Element.class)
            .withReaderSettings(
                    XmlReaderSettings.builder().checkCharacters(false).build());

    private final List<XmlSerializer<?>> serializers;

    public enum Outcome {
        SAME_BYTES("same bytes", false),
        SAME_CONTENT("same content", false),
        ADDITIONS("nothing lost, but more written", false),
        LOSSES("lost or changed", true),
        FAILED("not read or not written", true);

        public final String words;
        public final boolean isLoss;

        Outcome(String words, boolean isLoss) {
            this.words = words;
            this.isLoss = isLoss;
        }
    }

    /** {@code details} has the losses before the additions. */
    public record Verdict(Outcome outcome, List<String> details) {}

    public Verifier(List<XmlSerializer<?>> serializers) {
        this.serializers = serializers;
    }

    public Verdict verify(Path document) {
        try {
            byte[] original = Files.readAllBytes(document);
            // If none fits, the first says why.
            XmlSerializer<?> serializer = serializers.stream()
                    .filter(candidate ->
                            serializers.size() > 1 && candidate.canDeserialize(new ByteArrayInputStream(original)))
                    .findFirst()
                    .orElse(serializers.get(0));
            byte[] rewritten = rewrite(serializer, original);
            return Arrays.equals(original, rewritten)
                    ? new Verdict(Outcome.SAME_BYTES, List.of())
                    : compare(original, rewritten);
        } catch (XmlException e) {
            return new Verdict(Outcome.FAILED, List.of(String.valueOf(e.getMessage())));
        } catch (IOException e) {
            return new Verdict(Outcome.FAILED, List.of("Cannot read the file: " + ImportException.reason(e) + "."));
        }
    }

    private static <T> byte[] rewrite(XmlSerializer<T> serializer, byte[] document) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(document.length);
        serializer.serialize(serializer.deserialize(new ByteArrayInputStream(document)), out);
        return out.toByteArray();
    }

    private static Verdict compare(byte[] original, byte[] rewritten) {
        List<Difference> differences = Differences.between(dom(original), dom(rewritten));
        boolean onlyAdded = differences.stream().allMatch(difference -> difference.kind() == Difference.Kind.ADDED);
        return new Verdict(
                differences.isEmpty() ? Outcome.SAME_CONTENT : onlyAdded ? Outcome.ADDITIONS : Outcome.LOSSES,
                differences.stream()
                        .sorted(Comparator.comparing(difference -> difference.kind() == Difference.Kind.ADDED))
                        .map(Difference::toString)
                        .toList());
    }

    private static Element dom(byte[] document) {
        return Objects.requireNonNull(DOM.deserialize(new ByteArrayInputStream(document)));
    }
}
