package dev.sharpxml.mapping;

import static dev.sharpxml.testing.Mappings.assertSameValue;
import static dev.sharpxml.testing.Mappings.plainFactory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.sharpxml.TypeRef;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlText;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Base64;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;

class ScalarPropertiesTest {

    private static final String SEED = "20260314";
    private static final XmlSerializerFactory FACTORY = plainFactory().build();
    private static final XmlSerializer<Double> DOUBLES = FACTORY.serializer(double.class);
    private static final XmlSerializer<Float> FLOATS = FACTORY.serializer(float.class);

    record Everywhere<T>(@XmlAttribute T attribute, T element, List<T> items, Inside<T> inside) {}

    record Inside<T>(@XmlText T text) {}

    record Sample(Class<?> type, Object value) {}

    @Property(seed = SEED, tries = 10_000)
    void everyScalarSurvivesWhereverItStands(@ForAll("samples") Sample sample) {
        XmlSerializer<Object> serializer = FACTORY.serializer(TypeRef.parameterized(Everywhere.class, sample.type()));
        Object value = sample.value();
        // Empty text is no text, so it cannot be told from null.
        boolean empty = "".equals(value) || (value instanceof byte[] bytes && bytes.length == 0);
        Everywhere<Object> written = new Everywhere<>(value, value, List.of(value), new Inside<>(empty ? null : value));

        assertSameValue(serializer.fromXml(serializer.toXml(written)), written);
    }

    @Provide
    Arbitrary<Sample> samples() {
        Arbitrary<Instant> instants = Combinators.combine(
                        Arbitraries.longs().between(-62_135_500_000L, 253_402_200_000L), nanos())
                .as(Instant::ofEpochSecond);
        Arbitrary<ZoneOffset> offsets = Arbitraries.integers()
                .between(-14 * 60, 14 * 60)
                .map(minutes -> ZoneOffset.ofTotalSeconds(60 * minutes));
        Arbitrary<OffsetDateTime> moments =
                Combinators.combine(instants, offsets).as(Instant::atOffset);
        Arbitrary<BigInteger> integers =
                Arbitraries.bigIntegers().between(BigInteger.TEN.pow(40).negate(), BigInteger.TEN.pow(40));
        Arbitrary<String> words = Arbitraries.strings().alpha().ofMinLength(1).ofMaxLength(8);
        Arbitrary<Integer> counts = Arbitraries.integers().between(0, 500);
        return Arbitraries.oneOf(List.of(
                sample(Boolean.class, Arbitraries.of(true, false)),
                sample(Byte.class, Arbitraries.bytes()),
                sample(Short.class, Arbitraries.shorts()),
                sample(Integer.class, Arbitraries.integers()),
                sample(Long.class, Arbitraries.longs()),
                sample(Character.class, Arbitraries.chars()),
                sample(Float.class, floats()),
                sample(Double.class, doubles()),
                sample(BigInteger.class, integers),
                sample(
                        BigDecimal.class,
                        Combinators.combine(integers, Arbitraries.integers().between(0, 45))
                                .as(BigDecimal::new)),
                sample(String.class, texts()),
                sample(byte[].class, Arbitraries.bytes().array(byte[].class).ofMaxSize(100)),
                sample(
                        UUID.class,
                        Combinators.combine(Arbitraries.longs(), Arbitraries.longs())
                                .as(UUID::new)),
                sample(
                        QName.class,
                        Combinators.combine(words, words).as((uri, local) -> new QName("urn:" + uri, local))),
                sample(Instant.class, instants),
                sample(OffsetDateTime.class, moments),
                sample(ZonedDateTime.class, moments.map(OffsetDateTime::toZonedDateTime)),
                sample(LocalDateTime.class, moments.map(OffsetDateTime::toLocalDateTime)),
                sample(LocalDate.class, moments.map(OffsetDateTime::toLocalDate)),
                sample(LocalTime.class, moments.map(OffsetDateTime::toLocalTime)),
                sample(OffsetTime.class, moments.map(OffsetDateTime::toOffsetTime)),
                sample(Date.class, instants.map(Date::from)),
                sample(Year.class, moments.map(Year::from)),
                sample(YearMonth.class, moments.map(YearMonth::from)),
                sample(MonthDay.class, moments.map(MonthDay::from)),
                sample(
                        Duration.class,
                        Combinators.combine(Arbitraries.longs().greaterOrEqual(-Long.MAX_VALUE), nanos())
                                .as(Duration::ofSeconds)),
                sample(
                        Period.class,
                        Combinators.combine(counts, counts, counts, Arbitraries.of(1, -1))
                                .as((y, m, d, sign) -> Period.of(y, m, d).multipliedBy(sign))),
                sample(ZoneOffset.class, offsets),
                sample(
                        ZoneId.class,
                        Arbitraries.of("UTC", "Europe/Paris", "Etc/GMT+5").map(ZoneId::of)),
                sample(URI.class, words.map(word -> URI.create("urn:a:" + word + "?b=c&d=%20"))),
                sample(
                        Locale.class,
                        Arbitraries.of("und", "de", "en-GB", "zh-Hant-TW", "th-TH-u-nu-thai")
                                .map(Locale::forLanguageTag)),
                sample(Currency.class, Arbitraries.of("EUR", "JPY", "XAU").map(Currency::getInstance))));
    }

    @Property(seed = SEED, tries = 20_000)
    void aDoubleIsTheShortestThatReadsBack(@ForAll("doubles") double value) {
        if (Double.isFinite(value)) {
            assertShortest(
                    textOf(DOUBLES.toXml(value)),
                    new BigDecimal(value),
                    text -> Double.valueOf(text).equals(value));
        }
    }

    @Property(seed = SEED, tries = 20_000)
    void aFloatIsTheShortestThatReadsBack(@ForAll("floats") float value) {
        if (Float.isFinite(value)) {
            assertShortest(
                    textOf(FLOATS.toXml(value)),
                    new BigDecimal(value),
                    text -> Float.valueOf(text).equals(value));
        }
    }

    @Property(seed = SEED, tries = 20_000)
    void aNumeralIsReadAsTheJdkReadsIt(@ForAll("numerals") String numeral) {
        if (Double.isFinite(Double.parseDouble(numeral))) {
            assertThat(DOUBLES.fromXml("<double>" + numeral + "</double>")).isEqualTo(Double.valueOf(numeral));
        }
        if (Float.isFinite(Float.parseFloat(numeral))) {
            assertThat(FLOATS.fromXml("<float>" + numeral + "</float>")).isEqualTo(Float.valueOf(numeral));
        }
    }

    /** Any bits, the short decimals that people write, and the powers of two, whose neighbours are unevenly spaced. */
    @Provide
    Arbitrary<Double> doubles() {
        return Arbitraries.oneOf(
                Arbitraries.randomValue(random -> Double.longBitsToDouble(random.nextLong())),
                decimals().map(Double::valueOf),
                Arbitraries.randomValue(random -> Math.scalb(1.0, random.nextInt(2_098) - 1_074)),
                Arbitraries.of(-0.0, 2e23, Double.NaN, Double.MAX_VALUE, Double.MIN_VALUE, Double.NEGATIVE_INFINITY));
    }

    @Provide
    Arbitrary<Float> floats() {
        return Arbitraries.oneOf(
                Arbitraries.randomValue(random -> Float.intBitsToFloat(random.nextInt())),
                decimals().map(Float::valueOf),
                Arbitraries.randomValue(random -> Math.scalb(1f, random.nextInt(277) - 149)),
                Arbitraries.of(-0f, Float.NaN, Float.MAX_VALUE, Float.MIN_VALUE, Float.POSITIVE_INFINITY));
    }

    /** Also those that lie halfway between two values, where a parser that rounds twice goes wrong. */
    @Provide
    Arbitrary<String> numerals() {
        return Arbitraries.oneOf(
                decimals(),
                doubles().filter(Double::isFinite).map(String::valueOf),
                doubles().filter(Double::isFinite).map(value -> halfway(value, Math.ulp(value))),
                floats().filter(Float::isFinite).map(value -> halfway(value, Math.ulp(value))),
                floats().filter(Float::isFinite).map(value -> String.valueOf(value + Math.ulp(value) / 2.0)));
    }

    private static String halfway(double value, double step) {
        return new BigDecimal(value)
                .add(new BigDecimal(step).divide(BigDecimal.valueOf(2)))
                .round(new MathContext(60))
                .toString();
    }

    private static Arbitrary<String> decimals() {
        return Arbitraries.randomValue(
                random -> BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(50) - 20)
                        .toString());
    }

    private static Arbitrary<String> texts() {
        Arbitrary<Integer> awkward =
                Arbitraries.of(" \t\r\n<>&\"']\u0085\u2028".chars().boxed().toList());
        return Arbitraries.oneOf(
                        awkward,
                        Arbitraries.integers().between(0x20, 0xD7FF),
                        Arbitraries.integers().between(0x10000, 0x10FFFF))
                .list()
                .ofMaxSize(40)
                .map(points -> points.stream().map(Character::toString).collect(Collectors.joining()));
    }

    @Property(seed = SEED, tries = 300)
    void bytesAreSpeltAsByTheJdk(@ForAll @IntRange(min = 1, max = 20_000) int size) {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        XmlSerializer<byte[]> serializer = FACTORY.serializer(byte[].class);

        assertThat(textOf(serializer.toXml(bytes)))
                .isEqualTo(Base64.getEncoder().encodeToString(bytes));
        assertThat(serializer.fromXml(serializer.toXml(bytes))).isEqualTo(bytes);
    }

    /** The last character has the low byte of an A. */
    @Property(seed = SEED, tries = 20_000)
    void base64IsReadAndRefusedAsByTheJdk(
            @ForAll @Chars({'A', 'Q', 'z', '9', '+', '/', '=', '-', ' ', '\u00e9', '\u0141'}) @StringLength(max = 9)
                    String text) {
        Throwable refusal = catchThrowable(() -> Base64.getDecoder().decode(text.replace(" ", "")));
        Supplier<byte[]> reading =
                () -> FACTORY.serializer(byte[].class).fromXml("<base64Binary>" + text + "</base64Binary>");

        if (refusal == null) {
            assertThat(reading.get()).isEqualTo(Base64.getDecoder().decode(text.replace(" ", "")));
        } else {
            assertThatThrownBy(reading::get).hasMessageContaining("expected base64");
        }
    }

    @Property(seed = SEED)
    void aGuidIsSpeltAsByTheJdk(@ForAll long high, @ForAll long low) {
        UUID id = new UUID(high * 0x9E3779B97F4A7C15L, low * 0x9E3779B97F4A7C15L);

        assertThat(textOf(FACTORY.serializer(UUID.class).toXml(id))).isEqualTo(id.toString());
    }

    @Property(seed = SEED)
    void aGuidWithAWrongCharacterIsRefused(
            @ForAll @IntRange(max = 35) int index, @ForAll @IntRange(max = 5) int wrong) {
        StringBuilder text = new StringBuilder("0f8fad5b-d9cb-469f-A165-70867728950e");
        text.setCharAt(index, "g/:\u007f\u0141\uff11".charAt(wrong));

        assertThatThrownBy(() -> FACTORY.serializer(UUID.class).fromXml("<guid>" + text + "</guid>"))
                .hasMessageContaining("expected a GUID");
    }

    /** Short of the last half tick, which is cut so that .NET does not round it into the next second. */
    private static Arbitrary<Integer> nanos() {
        return Arbitraries.integers().between(0, 999_999_949);
    }

    private static <T> Arbitrary<Sample> sample(Class<T> type, Arbitrary<T> values) {
        return values.map(value -> new Sample(type, value));
    }

    /** The text reads back, and neither neighbour of the value with one digit fewer does. */
    private static void assertShortest(String text, BigDecimal exact, Predicate<String> readsBack) {
        assertThat(text).matches(readsBack);
        int digits = new BigDecimal(text).stripTrailingZeros().precision();
        if (digits > 1) {
            assertThat(List.of(RoundingMode.FLOOR, RoundingMode.CEILING))
                    .map(mode -> exact.round(new MathContext(digits - 1, mode)).toString())
                    .noneMatch(readsBack);
        }
    }

    private static String textOf(String xml) {
        return xml.substring(xml.indexOf('>') + 1, xml.lastIndexOf('<'));
    }
}
