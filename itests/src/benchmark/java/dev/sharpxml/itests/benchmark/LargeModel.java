package dev.sharpxml.itests.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/** Generates models of 50 classes. Each class has seven values and up to two children, all filled in. */
final class LargeModel {

    private static final int CLASSES = 50;

    private record Value(String type, String name, String initial, boolean attribute) {}

    private static final List<Value> VALUES = List.of(
            new Value("String", "name", "\"A part\"", true),
            new Value("int", "count", "12", true),
            new Value("long", "serial", "1234567890123L", false),
            new Value("double", "weight", "2.5", false),
            new Value("float", "length", "0.75f", false),
            new Value("java.math.BigDecimal", "price", "new java.math.BigDecimal(\"9.99\")", false),
            new Value(
                    "java.util.List<String>",
                    "tags",
                    "new java.util.ArrayList<>(java.util.List.of(\"a\", \"b\"))",
                    false));

    private LargeModel() {}

    /** {@code fields} are public and have no annotations. {@code beans} have ours, or JAXB's, on every getter. */
    static String root(String style, boolean ours) {
        return (style.equals("fields") ? "fields" : ours ? "ours" : "jaxb") + ".Part0";
    }

    static Path compile(Path directory) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", directory.toString()));
        for (String model : List.of("fields", "ours", "jaxb")) {
            Path folder = Files.createDirectories(directory.resolve(model));
            for (int i = 0; i < CLASSES; i++) {
                arguments.add(Files.writeString(folder.resolve("Part" + i + ".java"), source(model, i))
                        .toString());
            }
        }
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) != 0) {
            throw new IllegalStateException("The models do not compile");
        }
        return directory;
    }

    private static String source(String model, int number) {
        List<Value> values = new ArrayList<>(VALUES);
        for (int child = 2 * number + 1; child <= 2 * number + 2 && child < CLASSES; child++) {
            values.add(new Value("Part" + child, "part" + child, "new Part" + child + "()", false));
        }
        String members = values.stream().map(value -> member(model, value)).collect(Collectors.joining("\n"));
        return "package %s; public class Part%d {\n%s\n}".formatted(model, number, members);
    }

    private static String member(String model, Value value) {
        if (model.equals("fields")) {
            return "public %s %s = %s;".formatted(value.type, value.name, value.initial);
        }
        String annotation = (model.equals("ours")
                        ? "@dev.sharpxml.annotation.%s("
                        : "@jakarta.xml.bind.annotation.%s(name = ")
                .formatted(value.attribute ? "XmlAttribute" : "XmlElement");
        String raised = Character.toUpperCase(value.name.charAt(0)) + value.name.substring(1);
        return """
                private %1$s %2$s = %3$s;
                %5$s"the%4$s") public %1$s get%4$s() { return %2$s; }
                public void set%4$s(%1$s value) { %2$s = value; }""".formatted(value.type, value.name, value.initial, raised, annotation);
    }
}
