package dev.sharpxml.itests.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.itests.support.Build;
import dev.sharpxml.itests.support.Http;
import dev.sharpxml.itests.support.Reply;
import dev.sharpxml.itests.support.ServerKind;
import dev.sharpxml.itests.support.Wars;
import dev.sharpxml.sample.orders.model.Order;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's whole applications, deployed as they stand, give the XML that it shows. */
@ArquillianTest
class ManualIT {
    @Deployment(name = "readme", testable = false)
    static WebArchive readme() throws IOException {
        return war("readme", List.of(Page.of("README.md").block("java", "@Path")));
    }

    @Deployment(name = "shop", testable = false)
    static WebArchive shop() throws IOException {
        Page page = Page.of("docs/quick-start.md");
        return war(
                "shop",
                Stream.of("record Order", "class OrderResource", "class Api")
                        .map(type -> page.block("java", type))
                        .toList());
    }

    @Deployment(name = "sample", testable = false)
    static WebArchive sample() {
        return Wars.sample();
    }

    @Deployment(name = "replacement", testable = false)
    static WebArchive replacement() throws IOException {
        Page page = Page.of("docs/replacing-a-service.md");
        List<String> sources = page.blocks("java").stream()
                .map(source -> source.replace("shop.model.Order", Order.class.getName()))
                .toList();
        WebArchive war = war("replacement", sources).addPackage(Order.class.getPackage());
        // Weld on Tomcat finds no producer without one.
        return ServerKind.current() == ServerKind.EMBEDDED
                ? war.addAsWebInfResource(EmptyAsset.INSTANCE, "beans.xml")
                : war;
    }

    private static WebArchive war(String name, List<String> sources) throws IOException {
        Path scratch = Files.createDirectories(Path.of(Build.property("server.directory"), "manual"));
        Path classes = Javac.compile(scratch, sources, "-classpath", System.getProperty("java.class.path"));
        WebArchive war = Wars.withoutApplication(name);
        // The manual has no beans.xml, so there must be no need of one.
        war.delete("/WEB-INF/beans.xml");
        try (Stream<Path> files = Files.list(classes.resolve("shop"))) {
            files.forEach(file -> war.addAsResource(file.toFile(), "shop/" + file.getFileName()));
        }
        return war;
    }

    @Test
    void theReadmesResourceGivesItsXml() throws IOException {
        assertThat(Http.api("readme").get("cities/SH001").text())
                .isEqualTo(Page.of("README.md").block("xml", "<MyCity"));
    }

    @Test
    void theQuickStartsResourceGivesItsXmlAndReadsIt() throws IOException {
        String order = Page.of("docs/quick-start.md").block("xml", "Id=\"7\"");
        assertThat(Http.api("shop").get("orders/7").text()).isEqualTo(order);
        assertThat(Http.api("shop").post("orders", order).text()).isEqualTo(order);
    }

    @Test
    void theQuickStartsBadRequestGetsItsProblem() throws IOException {
        Page page = Page.of("docs/quick-start.md");
        String body = page.block("sh", " -d ").replaceAll(".* -d '(.*)'.*", "$1");
        Reply reply = Http.api("shop").post("orders", body);
        assertThat(reply.status()).isEqualTo(400);
        assertThat(reply.bytes()).asString(StandardCharsets.UTF_8).isEqualTo(page.block("xml", "<problem"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"replacement", "sample"})
    void theReplacementAnswersLikeAspNetCore(String war) throws IOException {
        String order =
                Page.of("docs/replacing-a-service.md").block("xml", "<order").replace("\n", "");
        Http api = Http.api(war);

        assertThat(api.get("orders/0").text()).isEqualTo(order);
        assertThat(api.get("orders/1").status()).isEqualTo(204);
        assertThat(api.get("orders").text()).startsWith("<ArrayOfOrder ");
        assertThat(api.post("orders", order).text()).contains("<Lines />");
        assertThat(api.post("orders", order.replace("Open", "Lost"))
                        .problem(400)
                        .path())
                .isEqualTo("/order/Status");
    }

    @Test
    void bothHaveOnePomWithTheVersionsOfThisBuild() throws IOException {
        String pom = bare(Page.of("README.md").block("xml", "<project"));
        String build = bare(Files.readString(Path.of(Build.property("project.root"), "pom.xml")));

        assertThat(pom)
                .isEqualTo(bare(Page.of("docs/quick-start.md").block("xml", "<project")))
                .contains("sharpxml-cdi-extension</artifactId><version>" + Build.property("project.version") + "<");
        assertThat(Pattern.compile("(?<=<plugin>).*?</version>").matcher(pom).results())
                .isNotEmpty()
                .allSatisfy(plugin -> assertThat(build).contains(plugin.group()));
    }

    private static String bare(String xml) {
        return xml.replaceAll("(?s)<!--.*?-->|\\s", "");
    }
}
