package dev.sharpxml.like;

import static dev.sharpxml.like.Like.plainlyLike;
import static dev.sharpxml.testing.Mappings.assertMaps;
import static dev.sharpxml.testing.Mappings.assertRoundTrip;
import static dev.sharpxml.testing.Mappings.plain;
import static dev.sharpxml.testing.Reads.refusalToWrite;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.DotNet;
import dev.sharpxml.TypeRef;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The types and the ranges that come with {@code like}. */
class ValuesTest {
    record Times(OffsetDateTime at, LocalDate day, LocalTime time, Duration span) {}

    private static final Times TIMES = new Times(
            OffsetDateTime.parse("2026-03-14T09:30:00Z"),
            LocalDate.of(2026, 3, 14),
            LocalTime.of(9, 30),
            Duration.ofHours(1));

    record Holder(Object value) {}

    record Sale(LocalDateTime placed, List<BigDecimal> prices) {}

    @ParameterizedTest
    @EnumSource(names = {"CURRENT", "ASP_NET_CORE"})
    void theNewerTimeTypes(DotNet dotNet) {
        XmlSerializerFactory factory = plainlyLike(dotNet);
        assertMaps(
                factory.serializer(Times.class),
                TIMES,
                "<Times><At>2026-03-14T09:30:00Z</At><Day>2026-03-14</Day><Time>09:30:00</Time><Span>PT1H</Span></Times>");
        assertMaps(
                factory.serializer(new TypeRef<List<LocalDate>>() {}),
                List.of(TIMES.day()),
                "<ArrayOfDateOnly><dateOnly>2026-03-14</dateOnly></ArrayOfDateOnly>");
    }

    @ParameterizedTest
    @EnumSource(names = {"CURRENT", "ASP_NET_CORE"})
    void anObjectNamesTheNewerTimeTypes(DotNet dotNet) {
        XmlSerializer<Holder> holders = plainlyLike(dotNet).serializer(Holder.class);
        Map.of(TIMES.at(), "dateTimeOffset", TIMES.day(), "dateOnly", TIMES.time(), "timeOnly")
                .forEach((value, type) -> {
                    assertThat(holders.toXml(new Holder(value))).contains(":type=\"q1:" + type + "\"");
                    assertRoundTrip(holders, new Holder(value));
                });
    }

    @ParameterizedTest
    @EnumSource(names = {"FRAMEWORK", "WEB_API"})
    void theOlderDotNetsWriteTimesAsWithoutLikeAndNeverEmpty(DotNet dotNet) {
        assertThat(plainlyLike(dotNet).serializer(Times.class).toXml(TIMES))
                .isEqualTo(plain(Times.class).toXml(TIMES))
                .contains("<At>2026-03-14T09:30:00+00:00</At>", "<Span>PT1H</Span>");
    }

    @ParameterizedTest
    @EnumSource
    void whatDotNetCannotHoldIsAWriteError(DotNet dotNet) {
        XmlSerializer<Sale> sales = plainlyLike(dotNet).serializer(Sale.class);
        for (int year : new int[] {0, 10_000}) {
            assertThat(refusalToWrite(() -> sales.toXml(new Sale(LocalDateTime.of(year, 1, 1, 0, 0), null))))
                    .hasMessageContainingAll("/Sale/Placed", "9999");
        }
        BigDecimal largest = new BigDecimal("79228162514264337593543950335");
        assertRoundTrip(sales, new Sale(null, List.of(largest)));
        for (BigDecimal price : List.of(largest.add(BigDecimal.ONE), new BigDecimal("1E-29"))) {
            assertThat(refusalToWrite(() -> sales.toXml(new Sale(null, List.of(BigDecimal.ONE, price)))))
                    .hasMessageContaining("/Sale/Prices/decimal[2]");
        }
    }
}
