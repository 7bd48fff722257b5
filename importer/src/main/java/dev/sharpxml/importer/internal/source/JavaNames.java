package dev.sharpxml.importer.internal.source;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Makes Java's names of any text. None is empty, and none is too long for a file's name. */
public final class JavaNames {
    /** In bytes of UTF-8. A file's name may have 255, and a nested class's file has its outer class's name too. */
    private static final int MAX_BYTES = 100;

    /** Windows has no file or folder of these names. */
    private static final Pattern DEVICE = Pattern.compile("(?i)con|prn|aux|nul|com[0-9]|lpt[0-9]");

    /** As fields, these would hide the package of a qualified name, or mean something to Java's serialization. */
    private static final Set<String> RESERVED_FIELDS = Set.of("java", "javax", "serialVersionUID");

    private JavaNames() {}

    /** {@code purchase-order} and {@code PURCHASE_ORDER} are {@code PurchaseOrder}; {@code XMLFile} stays. */
    public static String type(String text) {
        String name = identifier(joined(words(text)), "Type");
        return DEVICE.matcher(name).matches() ? name + "Type" : name;
    }

    /**
     * {@code OrderID} is {@code orderID}, and {@code XMLFile} is {@code xmlFile}. The result may be a keyword, which is
     * a good name for a property: see {@link #field}.
     */
    public static String member(String text) {
        List<String> words = words(text);
        String first = words.isEmpty() ? "" : words.get(0).toLowerCase(Locale.ROOT);
        String name = identifier(
                first
                        + joined(words)
                                .substring(words.isEmpty() ? 0 : words.get(0).length()),
                "value");
        return name.equals("class") ? "clazz" : name;
    }

    /** {@code InProgress} and {@code in-progress} are {@code IN_PROGRESS}. */
    public static String constant(String text) {
        return identifier(String.join("_", words(text)).toUpperCase(Locale.ROOT), "VALUE");
    }

    /** One part of a package's name. */
    public static String packageSegment(String text) {
        String name = identifier(String.join("", words(text)).toLowerCase(Locale.ROOT), "unnamed");
        return SourceVersion.isKeyword(name) || DEVICE.matcher(name).matches() ? name + "_" : name;
    }

    /** The field behind a property: {@code _default} stands behind {@code getDefault()}. */
    public static String field(String member) {
        return SourceVersion.isKeyword(member) || RESERVED_FIELDS.contains(member) ? "_" + member : member;
    }

    public static String getter(String member, JavaType type) {
        boolean flag = type instanceof JavaType.Primitive primitive && primitive.type() == boolean.class;
        return (flag ? "is" : "get") + raised(member);
    }

    public static String setter(String member) {
        return "set" + raised(member);
    }

    public static String raised(String name) {
        return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    /** The last guard: no text becomes source as a name unless it is one. */
    static String requireIdentifier(String name) {
        boolean valid = SourceVersion.isIdentifier(name) && !SourceVersion.isKeyword(name);
        for (int i = 0; i < name.length(); i++) {
            valid &= !Character.isIdentifierIgnorable(name.charAt(i));
        }
        if (!valid) {
            throw new IllegalArgumentException("Not a Java name: " + name);
        }
        return name;
    }

    /** Splits at all but letters and digits, and where the case says that a word begins. */
    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        for (int i = 0; i <= text.length(); i++) {
            boolean kept = i < text.length() && isKept(text.charAt(i));
            if (!word.isEmpty() && (!kept || beginsWord(text, i))) {
                words.add(word.toString());
                word.setLength(0);
            }
            if (kept) {
                word.append(text.charAt(i));
            }
        }
        return words;
    }

    /** Only the basic plane's, so that a name can be cut anywhere. */
    private static boolean isKept(char c) {
        return Character.isLetterOrDigit(c)
                || Character.getType(c) == Character.NON_SPACING_MARK
                || Character.getType(c) == Character.COMBINING_SPACING_MARK;
    }

    private static boolean beginsWord(String text, int at) {
        boolean beforeLowerCase = at + 1 < text.length() && Character.isLowerCase(text.charAt(at + 1));
        // The s of IDs is a plural, and no word.
        boolean plural = beforeLowerCase
                && text.charAt(at + 1) == 's'
                && (at + 2 == text.length() || !Character.isLowerCase(text.charAt(at + 2)))
                && text.charAt(at) != 'I'
                && text.charAt(at) != 'A';
        char before = text.charAt(at - 1);
        return Character.isUpperCase(text.charAt(at))
                && (Character.isLowerCase(before) || (beforeLowerCase && !plural));
    }

    /** Each word keeps its length. Several that are all in capitals get small letters, or they would run together. */
    private static String joined(List<String> words) {
        String all = String.join("", words);
        boolean capitals = words.size() > 1 && all.equals(all.toUpperCase(Locale.ROOT));
        StringBuilder name = new StringBuilder();
        for (String word : words) {
            name.append(Character.toUpperCase(word.charAt(0)));
            for (int i = 1; i < word.length(); i++) {
                name.append(capitals ? Character.toLowerCase(word.charAt(i)) : word.charAt(i));
            }
        }
        return name.toString();
    }

    private static String identifier(String name, String fallback) {
        String cut = name.substring(0, Math.min(name.length(), MAX_BYTES));
        while (cut.getBytes(StandardCharsets.UTF_8).length > MAX_BYTES) {
            cut = cut.substring(0, cut.length() - 1);
        }
        if (cut.isEmpty() || Character.isJavaIdentifierStart(cut.charAt(0))) {
            return cut.isEmpty() ? fallback : cut;
        }
        return fallback + (fallback.equals("VALUE") ? "_" : "") + cut;
    }
}
