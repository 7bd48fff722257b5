package dev.sharpxml.importer.internal.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.sharpxml.importer.testing.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The importer refuses just what .NET refuses, and says why. */
class RefusalsTest extends MonoTestBase {

    @TestFactory
    Stream<DynamicTest> eachTypeGetsDotNetsVerdict() throws Exception {
        String source = Mono.source("Refused");
        Path library = Mono.compile(work.resolve("Refused.dll"), List.of(source));
        Map<String, String> reasons = Pattern.compile("class (\\w+) .* // (.*)")
                .matcher(source)
                .results()
                .collect(Collectors.toMap(line -> "Refused." + line.group(1), line -> line.group(2)));
        List<String[]> verdicts = Mono.run("Verdicts", work, library)
                .lines()
                .map(line -> line.split("\t"))
                .toList();
        assertThat(verdicts).hasSizeGreaterThan(reasons.size());

        return verdicts.stream()
                .map(verdict -> dynamicTest(verdict[0], () -> {
                    Path out = work.resolve(verdict[0]);
                    Run run = Run.of("import", library, "--type", verdict[0], "--package", "p", "--out", out);
                    assertThat(reasons.containsKey(verdict[0]))
                            .as(verdict[1])
                            .isEqualTo(!verdict[1].equals("accepted"));
                    if (reasons.containsKey(verdict[0])) {
                        assertThat(run.refusal()).contains(".NET's XmlSerializer refuses it", reasons.get(verdict[0]));
                        assertThat(out).doesNotExist();
                    } else {
                        run.succeeded();
                    }
                }));
    }

    @Test
    void aTypeThatIsNotPublicIsRefused() throws Exception {
        assertThat(importing(library("Hidden", "class Secret { }"), "--type", "Secret")
                        .refusal())
                .contains("Secret is not public");
    }

    @Test
    void aGenericTypeThatGrowsWithoutEndIsRefused() throws Exception {
        Path library =
                library("Endless", "public class Tree<T> { public Tree<T[]> Left; public Tree<Tree<T>> Right; }");

        assertThat(importing(library, "--type", "Tree<int>").refusal())
                .contains("Tree holds ever larger forms of itself");
    }

    @Test
    void aRefusedDataContractIsCalledThat() throws Exception {
        Path library = library("Contracts", """
                namespace System.Runtime.Serialization { class DataContractAttribute : Attribute { } }
                [System.Runtime.Serialization.DataContract] public class Stock { public Dictionary<string, int> Counts; }
                [System.Runtime.Serialization.DataContract] public class Item { public int Id; }
                """);

        assertThat(importing(library, "--type", "Stock").refusal()).contains("looks made for DataContractSerializer");
        assertThat(importing(library, "--type", "Item").succeeded().err())
                .contains("Warning: Item has [DataContract]", "DataContractSerializer");
    }
}
