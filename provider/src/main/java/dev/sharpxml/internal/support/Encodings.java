package dev.sharpxml.internal.support;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names of encodings, with the meanings that .NET gives them. */
public final class Encodings {

    public static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    public static final Charset UTF_32BE = Charset.forName("UTF-32BE");

    /** Labels that Java lacks. */
    private static final Map<String, String> ALIASES = Map.of(
            "unicodefffe", "UTF-16BE",
            "ucs-2", "UTF-16",
            "ks_c_5601-1989", "EUC-KR",
            "korean", "EUC-KR",
            "chinese", "GBK",
            "gb_2312-80", "GBK",
            "macintosh", "x-MacRoman",
            "x-ansi", "windows-1252",
            "iso-8859-8-i", "ISO-8859-8");

    /** Where Java means the national standard, .NET means the Windows code page, which holds more. */
    private static final Map<String, String> CODE_PAGES = Map.of(
            "GB2312", "x-mswin-936",
            "GBK", "x-mswin-936",
            "Shift_JIS", "windows-31j",
            "EUC-KR", "x-windows-949",
            "Big5", "x-windows-950",
            "TIS-620", "x-windows-874",
            "x-iso-8859-11", "x-windows-874");

    private static final Map<String, String> LABELS = Map.ofEntries(
            Map.entry("UTF-16LE", "utf-16"),
            Map.entry("x-UTF-16LE-BOM", "utf-16"),
            Map.entry("UTF-16BE", "utf-16BE"),
            Map.entry("UTF-32LE", "utf-32"),
            Map.entry("X-UTF-32LE-BOM", "utf-32"),
            Map.entry("UTF-32BE", "utf-32BE"),
            Map.entry("X-UTF-32BE-BOM", "utf-32BE"),
            Map.entry("x-mswin-936", "gb2312"),
            Map.entry("windows-31j", "shift_jis"),
            Map.entry("x-windows-949", "ks_c_5601-1987"),
            Map.entry("x-windows-950", "big5"),
            Map.entry("x-windows-874", "windows-874"),
            Map.entry("x-MacRoman", "macintosh"));

    private Encodings() {}

    /** What {@code label} means, or null if it is unknown. */
    public static @Nullable Charset forLabel(String label) {
        if (label.equalsIgnoreCase("utf-8")) {
            return StandardCharsets.UTF_8;
        }
        try {
            String name = label.strip().toLowerCase(Locale.ROOT);
            Charset charset = Charset.forName(ALIASES.getOrDefault(name, name));
            String codePage = CODE_PAGES.get(charset.name());
            return codePage != null && Charset.isSupported(codePage) ? Charset.forName(codePage) : charset;
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    public static String label(Charset charset) {
        return LABELS.getOrDefault(charset.name(), charset.name().toLowerCase(Locale.ROOT));
    }

    /** Whether this is some UTF-16 or UTF-32. */
    public static boolean isWide(Charset charset) {
        return charset.name().contains("UTF-16") || charset.name().contains("UTF-32");
    }
}
