package dev.sharpxml.importer.internal.result;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What is said to the user after an import. Its text comes from the input, so control characters are taken out. */
public final class Report {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private Report() {}

    public static List<String> roots(ImportResult result) {
        return result.roots().stream()
                .map(root -> printable(root.source() + " -> " + root.type()))
                .toList();
    }

    public static List<String> summary(ImportResult result, Path out) {
        int files = result.classes().size();
        List<String> lines = new ArrayList<>();
        lines.add("Wrote " + files + (files == 1 ? " file" : " files") + " to " + out + ".");
        result.advice().forEach(advice -> lines.add(printable(advice)));
        return lines;
    }

    /** Empty if all was carried over. */
    public static List<String> closingList(ImportResult result) {
        int count = result.notes().size();
        List<String> lines = new ArrayList<>();
        if (count > 0) {
            lines.add(count + (count == 1 ? " place needs" : " places need") + " a look:");
        }
        for (ImportResult.Note note : result.notes()) {
            lines.add("  "
                    + printable(note.place() + ": " + note.problem() + " " + note.remedy())
                            .strip());
        }
        return lines;
    }

    public static String printable(String line) {
        return CONTROL.matcher(line).replaceAll(" ");
    }
}
