package dev.sharpxml.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sharpxml.DotNet;
import dev.sharpxml.TypeRef;
import dev.sharpxml.XDocSerializer;
import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.testing.Reads;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.net.URL;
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
import java.util.Arrays;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.w3c.dom.Element;

/**
 * Jazzer's target. The first byte chooses the settings and the model, and the rest is a document or, for a scalar, its
 * text. Only {@link XmlReadException} may come out, and it must be fit to send to a client. It is read both with
 * the scanner and with Woodstox alone, whole and byte by byte, and each pair must give the same.
 */
public final class ReaderFuzzer {
    /** Convention mode's model. */
    public record Settings(String name, Double rate, char mark, List<Settings> children, Map<String, Object> extras) {}

    private static final List<XmlReaderSettings> SETTINGS = List.of(
            XmlReaderSettings.defaults(),
            XmlReaderSettings.builder().strict(true).build(),
            XmlReaderSettings.builder()
                    .checkCharacters(false)
                    .zone(ZoneId.of("Pacific/Apia"))
                    .build(),
            XmlReaderSettings.builder()
                    .maxDepth(6)
                    .maxDocumentSize(900)
                    .maxElements(30)
                    .maxTextLength(60)
                    .maxAttributes(4)
                    .maxNameLength(12)
                    .maxNumberDigits(10)
                    .build());

    private static final List<XmlSerializer<?>> DOCUMENTS = List.of(
            XmlSerializer.of(Everything.class),
            XmlSerializer.of(new TypeRef<Stream<Everything>>() {}),
            XDocSerializer.create(Locale.GERMANY).serializer(Settings.class),
            XDocSerializer.create().serializer(Object.class),
            XmlSerializer.of(Transcript.class).withRoot("Everything"),
            XmlSerializerFactory.builder().like(DotNet.CURRENT).build().serializer(Everything.class),
            XmlSerializerFactory.builder().like(DotNet.WEB_API).build().serializer(Everything.class),
            XmlSerializerFactory.builder().like(DotNet.ASP_NET_CORE).build().serializer(Element.class));

    private static final List<XmlSerializer<?>> SCALARS = Stream.of(
                    boolean.class,
                    byte.class,
                    int.class,
                    Long.class,
                    char.class,
                    float.class,
                    double.class,
                    BigDecimal.class,
                    BigInteger.class,
                    UUID.class,
                    byte[].class,
                    QName.class,
                    LocalDateTime.class,
                    Instant.class,
                    OffsetDateTime.class,
                    ZonedDateTime.class,
                    Date.class,
                    Calendar.class,
                    LocalDate.class,
                    LocalTime.class,
                    OffsetTime.class,
                    Duration.class,
                    Period.class,
                    Year.class,
                    YearMonth.class,
                    MonthDay.class,
                    ZoneId.class,
                    ZoneOffset.class,
                    URI.class,
                    URL.class,
                    Locale.class,
                    Currency.class)
            .<XmlSerializer<?>>map(type -> XmlSerializer.of(type).withRoot("V"))
            .toList();

    /** Half of all choices are documents, and the other half scalars. */
    private static final int MODELS = 2 * SCALARS.size();

    /** No message of ours shares so long a stretch with a document unless it quotes it. */
    private static final int LONGEST_QUOTATION = 100;

    private static final BothWays[] CHOICES = IntStream.range(0, MODELS * SETTINGS.size())
            .mapToObj(number -> new BothWays(choice(number)))
            .toArray(BothWays[]::new);

    private ReaderFuzzer() {}

    private static XmlSerializer<?> choice(int number) {
        int model = number % MODELS;
        XmlSerializer<?> serializer =
                isScalar(number) ? SCALARS.get(model - SCALARS.size()) : DOCUMENTS.get(model % DOCUMENTS.size());
        return serializer.withReaderSettings(SETTINGS.get(number / MODELS));
    }

    /** Each model for documents, under each set of settings. */
    static List<XmlSerializer<?>> documentModels() {
        return DOCUMENTS.stream()
                .<XmlSerializer<?>>flatMap(model -> SETTINGS.stream().map(model::withReaderSettings))
                .toList();
    }

    private static boolean isScalar(int choice) {
        return choice % MODELS >= SCALARS.size();
    }

    /** Has Jazzer instrument the classes now, where it would otherwise take that for a slow input. */
    public static void fuzzerInitialize() {
        Seeds.all().forEach(seed -> read(seed.choice(), seed.input()));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length > 0) {
            read(Byte.toUnsignedInt(input[0]) % CHOICES.length, Arrays.copyOfRange(input, 1, input.length));
        }
    }

    /** Returns whether the input was read, and false if it was properly refused. */
    static boolean read(int choice, byte[] input) {
        String text = new String(input, UTF_8);
        byte[] xml = isScalar(choice) ? ("<V>" + text + "</V>").getBytes(UTF_8) : input;
        if (!isScalar(choice)) {
            CHOICES[choice].read(xml, Reads::byteByByte, refusal -> check(refusal, text));
        }
        return !CHOICES[choice]
                .read(xml, ByteArrayInputStream::new, refusal -> check(refusal, text))
                .startsWith(BothWays.REFUSED);
    }

    private static void check(XmlReadException refusal, String input) {
        String message = refusal.getMessage();
        if (refusal.line() < 1 || refusal.column() < 1 || !refusal.path().startsWith("/")) {
            throw new AssertionError("The fault has no place", refusal);
        }
        if (message.chars().anyMatch(Character::isISOControl)) {
            throw new AssertionError("The message could forge a line in a log", refusal);
        }
        if (refusal.getCause() != null && refusal.reason().startsWith("the XML is not well-formed")) {
            throw new AssertionError("The parser crashed", refusal);
        }
        String reason = refusal.reason();
        for (int end = LONGEST_QUOTATION + 1; end <= reason.length(); end++) {
            if (input.contains(reason.substring(end - LONGEST_QUOTATION - 1, end))) {
                throw new AssertionError("The message quotes too much", refusal);
            }
        }
    }
}
