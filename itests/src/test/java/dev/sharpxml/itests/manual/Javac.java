package dev.sharpxml.itests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** Compiles the manual's code. */
final class Javac {
    private Javac() {}

    /** Returns the folder of classes, which is new in {@code directory}. */
    static Path compile(Path directory, List<String> sources, String... options) throws IOException {
        Path work = Files.createTempDirectory(directory, "javac");
        Path classes = Files.createDirectory(work.resolve("classes"));
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "--release", "17", "-d", classes.toString()));
        arguments.addAll(List.of(options));
        for (String source : sources) {
            arguments.add(Files.writeString(work.resolve(Page.fileName(source)), source)
                    .toString());
        }
        var messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertThat(status).withFailMessage("%s", messages).isZero();
        return classes;
    }
}
