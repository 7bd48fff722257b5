package dev.sharpxml.internal.scalar;

import dev.sharpxml.internal.scalar.Scalar.Space;
import dev.sharpxml.internal.support.Quotes;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.time.MonthDay;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Currency;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The JDK's rarer value types. Each is made when a model first needs it, which keeps start-up short. */
final class PlatformScalars {

    private PlatformScalars() {}

    static @Nullable Scalar of(Class<?> type) {
        return switch (type.getName()) {
            case "java.net.URI" ->
                new TextScalar<>("anyURI", Space.PADDING, URI.class, "a URI", URI::toString, URI::create);
            case "java.net.URL" -> text("anyURI", URL.class, "a URL", URL::toString, PlatformScalars::url);
            case "java.util.Locale" ->
                text(
                        "language",
                        Locale.class,
                        "a language tag such as en-GB",
                        Locale::toLanguageTag,
                        PlatformScalars::locale);
            case "java.util.Currency" ->
                text(
                        "string",
                        Currency.class,
                        "a currency code such as EUR",
                        Currency::getCurrencyCode,
                        Currency::getInstance);
            case "java.time.Period" ->
                text("duration", Period.class, "a period such as P1Y2M3D", Durations::format, Durations::period);
            case "java.time.Year" ->
                text("gYear", Year.class, "a year such as 2026", year -> year(year.getValue()), PlatformScalars::year);
            case "java.time.YearMonth" ->
                text(
                        "gYearMonth",
                        YearMonth.class,
                        "a month such as 2026-03",
                        YearMonth::toString,
                        PlatformScalars::month);
            case "java.time.MonthDay" ->
                text(
                        "gMonthDay",
                        MonthDay.class,
                        "a day such as --03-14",
                        MonthDay::toString,
                        day -> MonthDay.parse(unzoned(day)));
            case "java.time.ZoneId" ->
                text("string", ZoneId.class, "a time zone such as Europe/Paris", ZoneId::getId, ZoneId::of);
            case "java.time.ZoneOffset" ->
                text("string", ZoneOffset.class, "an offset such as +02:00", ZoneOffset::getId, ZoneOffset::of);
            default -> null;
        };
    }

    static Scalar hex() {
        return new TextScalar<>(
                "hexBinary",
                Space.PADDING_OR_EMPTY,
                byte[].class,
                "pairs of hexadecimal digits",
                bytes -> HexFormat.of().withUpperCase().formatHex(bytes),
                text -> HexFormat.of().parseHex(withoutSpaces(text)));
    }

    /** A character as itself, where .NET's serializer would write its code. */
    static Scalar letter() {
        return new Scalar("string", Space.KEPT) {
            @Override
            public String format(Object value, ValueRules rules) {
                return value.toString();
            }

            @Override
            boolean lacksValue(Text text) {
                return text.isEmpty();
            }

            @Override
            Object parse(Text text) {
                if (text.length() != 1) {
                    throw text.expected("one character");
                }
                return text.charAt(0);
            }
        };
    }

    static <T> Scalar text(
            String xsdType, Class<T> type, String description, Function<T, String> format, Function<String, T> parse) {
        return new TextScalar<>(xsdType, Space.PADDING, type, description, format, parse);
    }

    static String withoutSpaces(String text) {
        return text.replace("\n", "").replace("\r", "").replace(" ", "").replace("\t", "");
    }

    private static URL url(String text) {
        try {
            return URI.create(text).toURL();
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException(e);
        }
    }

    private static Locale locale(String tag) {
        if (tag.length() > Quotes.LONGEST * 10) {
            throw new IllegalArgumentException("Too long for a language tag");
        }
        return new Locale.Builder().setLanguageTag(tag.replace('_', '-')).build();
    }

    private static String year(int year) {
        return String.format(Locale.ROOT, year < 0 ? "%05d" : "%04d", year);
    }

    private static Year year(String text) {
        String digits = unzoned(text);
        if (!digits.matches("-?[0-9]{4,9}")) {
            throw new IllegalArgumentException("Not a year");
        }
        return Year.of(Integer.parseInt(digits));
    }

    private static YearMonth month(String text) {
        String month = unzoned(text);
        if (!month.matches(".{4,10}-[0-9]{2}")) {
            throw new IllegalArgumentException("Not a month");
        }
        int hyphen = month.length() - 3;
        return year(month.substring(0, hyphen)).atMonth(Integer.parseInt(month.substring(hyphen + 1)));
    }

    /** XSD lets these have an offset, which does not change which year, month or day is meant. */
    private static String unzoned(String text) {
        return text.replaceFirst("(?:Z|[+-][0-9]{2}:[0-9]{2})$", "");
    }
}
