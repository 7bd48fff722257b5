package dev.sharpxml.internal.introspect;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** English plurals, on the last word of a name in camel case. */
final class Plurals {

    /** Singular and plural in turn: the irregular nouns, and the regular ones that the rules would undo wrongly. */
    private static final List<String> PAIRS = List.of(("person people child children man men woman women foot feet"
                    + " tooth teeth goose geese mouse mice louse lice ox oxen datum data medium media criterion criteria"
                    + " phenomenon phenomena index indices matrix matrices vertex vertices appendix appendices"
                    + " axis axes analysis analyses crisis crises thesis theses diagnosis diagnoses hypothesis hypotheses"
                    + " parenthesis parentheses synopsis synopses oasis oases cactus cacti radius radii fungus fungi"
                    + " stimulus stimuli nucleus nuclei alumnus alumni bacterium bacteria curriculum curricula"
                    + " leaf leaves loaf loaves half halves calf calves shelf shelves self selves elf elves wolf wolves"
                    + " thief thieves scarf scarves knife knives life lives wife wives quiz quizzes"
                    + " hero heroes potato potatoes tomato tomatoes echo echoes veto vetoes cargo cargoes"
                    + " torpedo torpedoes embargo embargoes volcano volcanoes"
                    + " movie movies cookie cookies pie pies tie ties lie lies die dice calorie calories zombie zombies"
                    + " rookie rookies selfie selfies brownie brownies smoothie smoothies hoodie hoodies genie genies"
                    + " cache caches niche niches ache aches headache headaches avalanche avalanches tranche tranches"
                    + " epoch epochs stomach stomachs monarch monarchs tech techs"
                    + " alias aliases atlas atlases bias biases canvas canvases gas gases lens lenses iris irises"
                    + " use uses abuse abuses fuse fuses excuse excuses muse muses reuse reuses"
                    + " menu menus sku skus cpu cpus gpu gpus guru gurus bureau bureaus emu emus haiku haikus"
                    + " uri uris api apis taxi taxis wiki wikis emoji emojis ski skis kiwi kiwis kpi kpis poi pois"
                    + " salesperson salespeople salesman salesmen chairman chairmen gentleman gentlemen"
                    + " grandchild grandchildren bookshelf bookshelves")
            .split(" "));

    private static final Set<String> UNCHANGING = Set.of(
            "series",
            "species",
            "news",
            "sheep",
            "fish",
            "deer",
            "aircraft",
            "equipment",
            "information",
            "metadata",
            "software",
            "hardware",
            "feedback",
            "data",
            "media",
            "chassis",
            "analytics",
            "physics",
            "mathematics");

    private static final Pattern LAST_WORD = Pattern.compile("(?:\\p{Lu}{2,}s|\\p{Lu}?\\p{Ll}+|\\p{Lu}+)$");

    private Plurals() {}

    static String plural(String name) {
        String word = lastWord(name).toLowerCase(Locale.ROOT);
        int pair = PAIRS.indexOf(word);
        if (UNCHANGING.contains(word) || pair % 2 == 1) {
            return name;
        } else if (pair >= 0) {
            return replaceEnd(name, word, PAIRS.get(pair + 1));
        } else if (!Character.isLowerCase(name.charAt(name.length() - 1))) {
            return name + "s";
        } else if (word.matches(".*([^aeiou]|qu)y")) {
            return replaceEnd(name, "y", "ies");
        } else if (word.endsWith("sis")) {
            return replaceEnd(name, "is", "es");
        }
        return name + (word.matches(".*(s|x|z|ch|sh)") ? "es" : "s");
    }

    /** A name that is no plural comes back as it is. */
    static String singular(String name) {
        String written = lastWord(name);
        String word = written.toLowerCase(Locale.ROOT);
        int pair = PAIRS.indexOf(word);
        if (UNCHANGING.contains(word) || (pair >= 0 && pair % 2 == 0)) {
            return name;
        } else if (pair >= 0) {
            return replaceEnd(name, word, PAIRS.get(pair - 1));
        } else if (written.matches("\\p{Lu}{2,}s") || (written.equals("s") && name.length() > 1)) {
            return replaceEnd(name, "s", "");
        } else if (!word.matches(".+s") || word.matches(".*(ss|us|is)") || written.matches("\\p{Lu}{1,4}")) {
            return name;
        } else if (word.matches(".+ies")) {
            return replaceEnd(name, "ies", "y");
        }
        return replaceEnd(name, word.matches(".*(ss|x|zz|tz|ch|sh|[^ao]us)es") ? "es" : "s", "");
    }

    private static String lastWord(String name) {
        // No English word is longer, and a tag may come from a document.
        Matcher word = LAST_WORD.matcher(name.substring(Math.max(0, name.length() - 40)));
        return word.find() ? word.group() : "";
    }

    /** Keeps the letters, and so the case, that both endings share. */
    private static String replaceEnd(String name, String end, String replacement) {
        int shared = 0;
        while (shared < end.length()
                && shared < replacement.length()
                && end.charAt(shared) == replacement.charAt(shared)) {
            shared++;
        }
        String rest = replacement.substring(shared);
        boolean capitals = shared < end.length() && Character.isUpperCase(name.charAt(name.length() - 1));
        return name.substring(0, name.length() - end.length() + shared)
                + (capitals ? rest.toUpperCase(Locale.ROOT) : rest);
    }
}
