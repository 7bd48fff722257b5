package dev.sharpxml.itests.manual;

import dev.sharpxml.itests.support.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A page of the manual, as its code blocks. */
record Page(String text) {
    private static final Pattern TYPE = Pattern.compile("public (?:class|record) (\\w+)");

    static Page of(String path) throws IOException {
        return new Page(Files.readString(Path.of(Build.property("project.root"), path)));
    }

    List<String> blocks(String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)\n```")
                .matcher(text)
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    String block(String language, String containing) {
        return blocks(language).stream()
                .filter(block -> block.contains(containing))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + language + " block has " + containing));
    }

    static String fileName(String source) {
        Matcher type = TYPE.matcher(source);
        return (type.find() ? type.group(1) : "module-info") + ".java";
    }
}
