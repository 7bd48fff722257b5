package dev.sharpxml.importer.internal.result;

import dev.sharpxml.importer.internal.source.Doc;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Whatever needs a hand is said twice: in a comment at its place, and in the closing list. */
public final class Todos {
    private final Set<ImportResult.Note> notes = new LinkedHashSet<>();

    /** Gives the paragraph for the Javadoc. */
    public Doc add(String place, String problem, String remedy) {
        notes.add(new ImportResult.Note(place, problem, remedy));
        return Doc.NONE.todo(problem + " " + remedy);
    }

    public boolean has(String place, String problem, String remedy) {
        return notes.contains(new ImportResult.Note(place, problem, remedy));
    }

    public List<ImportResult.Note> notes() {
        return notes.stream()
                .sorted(Comparator.comparing(ImportResult.Note::place))
                .toList();
    }
}
