package dev.sharpxml.itests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.itests.support.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual hangs together. */
class LinksIT {
    private static final Pattern LINK = Pattern.compile("]\\(([^):#]*)(?:#([^)]+))?\\)");

    private final Path root = Path.of(Build.property("project.root"));

    @Test
    void theReadmeListsEveryPage() throws IOException {
        String readme = Files.readString(root.resolve("README.md"));
        assertThat(pages())
                .isNotEmpty()
                .allSatisfy(page -> assertThat(readme).contains("(docs/" + page.getFileName() + ")"));
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        List<Path> pages = new ArrayList<>(pages());
        pages.add(root.resolve("README.md"));
        for (Path page : pages) {
            for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target)
                        .as("%s in %s", link.group(), page.getFileName())
                        .exists();
                if (link.group(2) != null) {
                    assertThat(anchors(target))
                            .as("%s in %s", link.group(), page.getFileName())
                            .contains(link.group(2));
                }
            }
        }
    }

    private List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(root.resolve("docs"))) {
            return files.toList();
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
