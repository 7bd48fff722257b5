package dev.sharpxml.fuzz;

import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.XmlWriterSettings;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes documents as the model would write them, or nearly so. */
final class RandomParcels {
    private static final List<String> TEXTS =
            List.of("a", "", " ", " b ", "R&D", "\"é上\"", "/>", "a\r\nb", "longer than two words of eight bytes");

    private static final List<String> OTHER_VALUES =
            List.of("refused", "", " ", "x", " 7\n", "&#32;", "99999999999", "Seal", "L");

    private static final List<String> ADDITIONS = List.of(
            "<Other/>",
            "<!--a-->",
            "text",
            "\n ",
            "<![CDATA[1]]>",
            "<Note/>",
            "<Note />",
            "<Part/>",
            "<Tags><string>z</string></Tags>",
            "<Owner xsi:nil=\"true\" />",
            "<Mark/>",
            "<Price xsi:nil=\"true\"/>",
            "<int xsi:nil=\"true\" />",
            "<Stamp xsi:nil=\"true\" />",
            "<Rows/>",
            "<p:Floor>1</Floor>",
            "<p:Floor>1</q:Floor>",
            "<Floor>1</Floor>",
            "<Size>S</p:Size>");

    private static final List<String> TAG_ENDS = List.of(
            " >",
            "/>",
            " Id=\"1\">",
            " Code=\"refused\">",
            " a=\"1\">",
            " xmlns=\"urn:a\">",
            " xmlns:p=\"urn:b\">",
            " xmlns:xsi=\"urn:b\">",
            " xml:space=\"preserve\">",
            "s>");

    /** Before and after each tag, and around each attribute's value. */
    private static final Pattern BOUNDARIES = Pattern.compile("(?=[<\"])|(?<=[>\"])");

    private static final XmlSerializer<Everything> PLAIN = XmlSerializer.of(Everything.class);

    private static final List<XmlSerializer<Everything>> WRITERS = Stream.of("p", "aLongPrefix", "")
            .map(prefix -> prefix.isEmpty()
                    ? PLAIN
                    : XmlSerializerFactory.builder()
                            .namespaces(XmlSerializerNamespaces.defaults().with(prefix, "urn:a"))
                            .build()
                            .serializer(Everything.class))
            .flatMap(writer -> Stream.of(
                    writer,
                    writer.withWriterSettings(
                            XmlWriterSettings.builder().indent(false).build())))
            .toList();

    private final Random random;

    RandomParcels(long seed) {
        this.random = new Random(seed);
    }

    String document() {
        var everything = new Everything();
        everything.parcel = parcel(random.nextInt(4));
        return pick(WRITERS).toXml(everything).replaceFirst("<\\?xml.*?>\\s*", "");
    }

    private Parcel parcel(int depth) {
        var parcel = new Parcel();
        parcel.id = random.nextInt(1000);
        parcel.code = maybe(this::text);
        parcel.fragile = random.nextBoolean();
        parcel.size = maybe(() -> Parcel.Size.L);
        parcel.sent = maybe(() -> LocalDate.of(2026, 3, 14));
        parcel.floor = maybe(() -> 4);
        parcel.stamp = maybe(() -> new Parcel.Stamp(5, text()));
        parcel.weight = maybe(() -> new Parcel.Weight(maybe(this::text), BigDecimal.TEN));
        parcel.price = maybe(() -> 9L);
        parcel.spares = maybe(() -> several(() -> Optional.ofNullable(maybe(() -> new Parcel.Stamp(2, text())))));
        parcel.barcode = maybe(() -> new Parcel.Code(text()));
        parcel.label = maybe(this::label);
        parcel.mark = maybe(this::mark);
        parcel.notes = several(this::text);
        parcel.rows = maybe(() -> several(() -> new int[random.nextInt(3)]));
        parcel.tags = maybe(() -> new TreeSet<>(several(this::text)));
        parcel.marks = maybe(() -> several(this::mark));
        parcel.parts = depth == 0 ? null : several(() -> parcel(depth - 1));
        parcel.setOwner(maybe(this::text));
        parcel.setInner(depth == 0 ? null : maybe(() -> parcel(depth - 1)));
        return parcel;
    }

    private Parcel.Label label() {
        var label = new Parcel.Label();
        label.text = text();
        return label;
    }

    private Parcel.Mark mark() {
        return random.nextBoolean() ? new Parcel.Stamp(1, maybe(this::text)) : new Parcel.Seal(Parcel.Size.S);
    }

    /** With one tag or value replaced, added, repeated or left out. */
    String altered(String xml) {
        List<String> pieces = new ArrayList<>(List.of(BOUNDARIES.split(xml)));
        int at = random.nextInt(pieces.size() - 2);
        String piece = pieces.get(at);
        switch (random.nextInt(6)) {
            case 0 -> pieces.add(at + 1, pick(ADDITIONS));
            case 1 -> pieces.addAll(at, List.copyOf(pieces.subList(at, at + 3)));
            case 2 -> pieces.subList(at, at + 1 + random.nextInt(3)).clear();
            case 3 -> pieces.set(at, piece.replace(">", pick(TAG_ENDS)));
            default -> pieces.set(at, piece.matches("(?s).*[<>\"=].*") ? piece : pick(OTHER_VALUES));
        }
        return String.join("", pieces);
    }

    private String text() {
        return pick(TEXTS);
    }

    private <T> T maybe(Supplier<T> value) {
        return random.nextBoolean() ? value.get() : null;
    }

    private <T> List<T> several(Supplier<T> item) {
        return Stream.generate(item).limit(random.nextInt(3)).collect(Collectors.toCollection(ArrayList::new));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
