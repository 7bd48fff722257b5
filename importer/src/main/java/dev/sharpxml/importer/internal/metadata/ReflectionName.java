package dev.sharpxml.importer.internal.metadata;

import java.util.ArrayList;
import java.util.List;

/** Parses a type's name as an attribute's {@code typeof} stores it: {@code Shop.Box`1[[System.Int32, mscorlib]][]}. */
final class ReflectionName {

    private final String text;
    private final Assembly home;
    private int position;
    private int parts;

    private ReflectionName(String text, Assembly home) {
        this.text = text;
        this.home = home;
    }

    static ClrType parse(String text, Assembly home) {
        return new ReflectionName(text, home).type(true);
    }

    private ClrType type(boolean mayNameAssembly) {
        countPart();
        String name = upTo("[],*&");
        List<ClrType> arguments = new ArrayList<>();
        if (text.startsWith("[", position) && !text.startsWith("[]", position) && !text.startsWith("[,", position)) {
            do {
                position++;
                boolean bracketed = accept('[');
                arguments.add(type(bracketed));
                position += bracketed ? 1 : 0;
            } while (text.startsWith(",", position));
            position++;
        }
        List<Integer> ranks = new ArrayList<>();
        while (accept('[')) {
            countPart();
            ranks.add(upTo("]").length() + 1);
            position++;
        }
        String assemblyName = null;
        if (mayNameAssembly && accept(',')) {
            assemblyName = upTo(",]");
            upTo("]");
        }
        TypeReference reference = home.reference(name, assemblyName);
        TypeDefinition definition = reference.definition();
        ClrType type =
                new ClrType.Named(reference, List.copyOf(arguments), definition != null && definition.isValueType());
        for (int rank : ranks) {
            type = new ClrType.Array(type, rank);
        }
        return type;
    }

    private void countPart() {
        if (++parts > MetadataLimits.NESTING) {
            throw home.tables.damaged("a type in an attribute has more than " + MetadataLimits.NESTING + " parts");
        }
    }

    private boolean accept(char expected) {
        boolean found = position < text.length() && text.charAt(position) == expected;
        position += found ? 1 : 0;
        return found;
    }

    private String upTo(String delimiters) {
        StringBuilder word = new StringBuilder();
        while (position < text.length() && delimiters.indexOf(text.charAt(position)) < 0) {
            if (position + 1 < text.length()) {
                accept('\\');
            }
            word.append(text.charAt(position++));
        }
        return word.toString().strip();
    }
}
