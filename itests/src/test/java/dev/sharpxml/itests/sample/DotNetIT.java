package dev.sharpxml.itests.sample;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.itests.support.Http;
import dev.sharpxml.itests.support.Programs;
import dev.sharpxml.itests.support.Reply;
import dev.sharpxml.itests.support.Wars;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs that use .NET's own XmlSerializer, on Mono, against the running sample. */
@ArquillianTest
class DotNetIT {
    private final Http api = Http.api("sample");

    @TempDir
    Path directory;

    @Deployment(testable = false)
    static WebArchive sample() {
        return Wars.sample();
    }

    @Test
    void aClientGetsACityChangesItAndPutsItBack() throws Exception {
        Programs.needMono("mcs", "mono");
        byte[] before = api.get("cities/SH001").bytes();

        compile("CityClient");
        String printed = run("mono", "CityClient.exe", api.uri("cities/SH001").toString());

        assertThat(printed.lines())
                .containsExactly("before: PD001 (2), XH002 (2)", "after: PD001 (3), XH002 (2), JA003 (1)");
        assertThat(directory.resolve("before.xml")).hasBinaryContent(before);
        Reply after = api.get("cities/SH001");
        assertThat(after.text())
                .contains("AreaName=\"静安 &quot;Jing'an&quot;\"", "<Street>Fish &amp; &lt;Chips&gt;</Street>");
        assertThat(directory.resolve("after.xml")).hasBinaryContent(after.bytes());
    }

    @ParameterizedTest
    @CsvSource({
        "cities, cities/BJ001 cities",
        "catalogs, catalogs/spring catalogs",
        "v1, v1/customer",
        "v2, v2/customer"
    })
    void classesGeneratedFromTheSchemasWriteBackWhatTheyRead(String folder, String endpoints) throws Exception {
        Programs.needMono("mcs", "mono", "xsd");
        List<String> xsd = new ArrayList<>(List.of("xsd"));
        for (String path : api.get("schemas").text().lines().toList()) {
            if (path.startsWith(folder + "/")) {
                String file = path.substring(folder.length() + 1);
                Files.writeString(
                        directory.resolve(file), api.get("schemas/" + path).text());
                xsd.add(file);
            }
        }
        xsd.add("/classes");
        // It exits with 0 even when it fails.
        assertThat(Programs.run(directory, xsd)).contains("Written file").doesNotContainIgnoringCase("warning");

        compile("Echo");
        for (String endpoint : endpoints.split(" ")) {
            run("mono", "Echo.exe", api.uri(endpoint).toString(), "echo.xml");
            assertThat(directory.resolve("echo.xml"))
                    .content(UTF_8)
                    .isEqualTo(api.get(endpoint).text());
        }
    }

    /** Compiles that program with whatever C# is in the directory. */
    private void compile(String program) throws IOException, InterruptedException {
        for (String source : List.of(program + ".cs", "Xml.cs")) {
            try (InputStream in = DotNetIT.class.getResourceAsStream("/dotnet/" + source)) {
                Files.copy(in, directory.resolve(source));
            }
        }
        run("mcs", "-codepage:utf8", "-out:" + program + ".exe", "-recurse:*.cs");
    }

    private String run(String... command) throws IOException, InterruptedException {
        return Programs.run(directory, List.of(command));
    }
}
