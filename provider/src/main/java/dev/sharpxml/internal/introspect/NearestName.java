package dev.sharpxml.internal.introspect;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds the name that was probably meant. */
final class NearestName {

    private NearestName() {}

    /** A sentence to add to a message, with a space before it; empty if there are no names. */
    static String hint(String wrong, List<String> names) {
        return names.stream()
                .min(Comparator.comparingInt(
                        name -> distance(wrong.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT))))
                .map(nearest -> " The nearest is \"" + nearest + "\".")
                .orElse("");
    }

    /** How many characters must be added, dropped or changed. */
    private static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int changed = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(changed, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
