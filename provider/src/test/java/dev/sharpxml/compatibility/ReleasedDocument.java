package dev.sharpxml.compatibility;

import dev.sharpxml.TypeRef;
import dev.sharpxml.XmlConverter;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.compatibility.ReleasedModels.Box;
import dev.sharpxml.compatibility.ReleasedModels.Dates;
import dev.sharpxml.compatibility.ReleasedModels.Day;
import dev.sharpxml.compatibility.ReleasedModels.Device;
import dev.sharpxml.compatibility.ReleasedModels.Holders;
import dev.sharpxml.compatibility.ReleasedModels.Kinds;
import dev.sharpxml.compatibility.ReleasedModels.Money;
import dev.sharpxml.compatibility.ReleasedModels.Order;
import dev.sharpxml.compatibility.ReleasedModels.Square;
import dev.sharpxml.compatibility.ReleasedModels.Times;
import dev.sharpxml.compatibility.ReleasedModels.Values;
import java.io.IOException;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Currency;
import java.util.Date;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.GregorianCalendar;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;

/**
 * A document in the resource folder "released", with the value that it was written from. Run with the first release's
 * jar, {@link #main} writes them all, which is how .ci/compatibility checks that they are that release's.
 */
record ReleasedDocument(String name, XmlSerializer<Object> serializer, Object value) {

    private static final OffsetDateTime MOMENT = OffsetDateTime.parse("2026-03-14T09:30:00.123456789+05:30");

    /** Writes the documents into the folder {@code arguments[0]}. */
    public static void main(String[] arguments) throws IOException {
        for (ReleasedDocument document : all()) {
            document.serializer.serialize(document.value, Path.of(arguments[0], document.name));
        }
    }

    static List<ReleasedDocument> all() throws IOException {
        XmlSerializerFactory dotNet = XmlSerializerFactory.builder()
                .readerSettings(XmlReaderSettings.builder().strict(true).build())
                .converter(XmlConverter.of(Money.class, Long.class, Money::cents, Money::new))
                .build();
        XmlSerializerFactory conventions =
                dotNet.toBuilder().conventions(Locale.ROOT).build();
        XmlSerializerFactory french =
                dotNet.toBuilder().conventions(Locale.FRENCH).build();
        Type squares = new TypeRef<List<Square>>() {}.type();
        List<ReleasedDocument> all = new ArrayList<>();
        for (Object value : List.of(values(), times(), holders(), Device.sample(), Order.sample())) {
            all.add(of("", dotNet, value));
            all.add(of("Convention", conventions, value));
        }
        all.add(of("", dotNet, dates()));
        all.add(of("", dotNet, kinds()));
        all.add(of("ConventionFrench", french, values()));
        all.add(new ReleasedDocument("List.xml", dotNet.serializer(squares), List.of(new Square(1))));
        all.add(new ReleasedDocument(
                "ConventionList.xml", conventions.serializer(squares), List.of(new Square(1), new Square(2))));
        all.add(new ReleasedDocument(
                "ConventionTree.xml",
                conventions.serializer((Type) Object.class),
                new LinkedHashMap<>(new TreeMap<>(Map.of("first name", "Ann", "Tags", List.of("a", "b"))))));
        return all;
    }

    private static ReleasedDocument of(String prefix, XmlSerializerFactory factory, Object value) {
        Class<?> type = value.getClass();
        return new ReleasedDocument(prefix + type.getSimpleName() + ".xml", factory.serializer((Type) type), value);
    }

    private static Values values() throws IOException {
        return new Values(
                BigInteger.TEN.pow(30).negate(),
                new BigDecimal("12345678901234567890123456789012.50"),
                1.0 / 3,
                Float.MIN_VALUE,
                'é',
                UUID.fromString("0f8fad5b-d9cb-469f-a165-70867728950e"),
                new byte[] {1, 2, -1},
                URI.create("urn:a"),
                URI.create("file:/a%20b").toURL(),
                Locale.UK,
                Currency.getInstance("EUR"),
                " a\r\n\tb ");
    }

    private static Times times() {
        return new Times(
                MOMENT.toLocalDateTime(),
                MOMENT.toLocalDate().atTime(LocalTime.MAX),
                MOMENT.toInstant(),
                MOMENT,
                MOMENT.toZonedDateTime(),
                GregorianCalendar.from(MOMENT.toZonedDateTime()),
                Date.from(MOMENT.toInstant()),
                MOMENT.toLocalDate(),
                MOMENT.toLocalTime(),
                MOMENT.toOffsetTime(),
                Duration.ofHours(-26).plusNanos(1),
                Period.of(1, 2, 3),
                Year.of(2026),
                YearMonth.of(2026, 3),
                MonthDay.of(3, 14),
                ZoneId.of("Europe/Paris"),
                MOMENT.getOffset());
    }

    private static Dates dates() {
        Instant midnight = Instant.parse("2026-03-14T00:00:00Z");
        LocalDate day = MOMENT.toLocalDate();
        return new Dates(midnight, Date.from(midnight), day.atStartOfDay(), day);
    }

    private static Holders holders() {
        return new Holders(
                new LinkedHashSet<>(List.of("z", "a")),
                new TreeSet<>(List.of(2, 1)),
                new LinkedList<>(List.of("d")),
                List.of("i"),
                EnumSet.allOf(Day.class),
                Map.of("first name", List.of(1, 2)),
                new TreeMap<>(Map.of(2, "b", 1, "a")),
                new EnumMap<>(Map.of(Day.Tue, new Square(2))),
                Optional.of("s"),
                Optional.empty(),
                OptionalInt.of(1),
                OptionalLong.of(2),
                OptionalDouble.of(0.5));
    }

    private static Kinds kinds() {
        List<Object> anything = List.of(
                MOMENT,
                MOMENT.toInstant(),
                MOMENT.toLocalDateTime(),
                MOMENT.toLocalDate(),
                MOMENT.toLocalTime(),
                MOMENT.toOffsetTime(),
                Duration.ofMinutes(90),
                BigInteger.TWO,
                URI.create("urn:a"),
                Year.of(2026),
                new Square(3));
        return new Kinds(new Square(1), new Box<>(MOMENT.toInstant()), new Money(250), anything);
    }

    @Override
    public String toString() {
        return name;
    }
}
