package dev.sharpxml.itests.shop;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.itests.support.Build;
import dev.sharpxml.itests.support.Http;
import dev.sharpxml.itests.support.Loopback;
import dev.sharpxml.itests.support.Programs;
import dev.sharpxml.itests.support.Reply;
import dev.sharpxml.itests.support.ServerKind;
import dev.sharpxml.itests.support.Wars;
import dev.sharpxml.sample.orders.model.Order;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One ported service, deployed once like each of .NET's web frameworks. */
@ArquillianTest
class ShopIT {
    private static final String CORE = "asp-net-core";
    private static final String WEB_API = "web-api";

    @TempDir
    Path directory;

    @Deployment(name = CORE, testable = false)
    static WebArchive aspNetCore() {
        return shop(CORE, LikeAspNetCore.class);
    }

    @Deployment(name = WEB_API, testable = false)
    static WebArchive webApi() {
        return shop(WEB_API, LikeWebApi.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {CORE, WEB_API})
    void aProducerOfADotNetGivesItsBytes(String war) {
        Reply reply = Http.api(war).get("orders/1");

        assertThat(reply.contentType()).isEqualTo("application/xml;charset=utf-8");
        assertThat(reply.text()).startsWith("<order ").contains(" p3:trace=\"t-1\"", "<Note>ring\ntwice&#x1F;</Note>");
        assertThat(Http.api(war).get("name").text()).isEqualTo("<string>Tea &amp; Co</string>");
        Http.api(war)
                .post("orders", "<!DOCTYPE order><order xmlns='urn:shop'/>")
                .problem(400);
    }

    @Test
    void theTwoDifferInANullResultAndInTheByteOrderMark() {
        assertThat(Http.api(CORE).get("orders/9").status()).isEqualTo(204);
        assertThat(Http.api(WEB_API).get("orders/9").xml()).isEqualTo("<order xsi:nil=\"true\" xmlns=\"urn:shop\" />");
        assertThat(Http.api(CORE).getWith("count", "Accept-Charset", "utf-16").bytes())
                .isEqualTo("<int>2</int>".getBytes(UTF_16LE));
        assertThat(Http.api(WEB_API)
                        .getWith("count", "Accept-Charset", "utf-16")
                        .bytes())
                .isEqualTo("\uFEFF<int>2</int>".getBytes(UTF_16LE));
    }

    /** The property names a folder with the .NET service's recorded exchanges, and the program that replays them. */
    @ParameterizedTest
    @ValueSource(strings = {CORE, WEB_API})
    @EnabledIfSystemProperty(named = "shop.recordings", matches = ".+")
    void everyRecordedRequestGetsTheAnswerThatDotNetGave(String war) throws IOException, InterruptedException {
        Path recordings = Path.of(Build.property("shop.recordings"));
        String printed = Programs.run(
                directory,
                List.of(
                        "python3",
                        recordings.resolve("replay").toString(),
                        recordings.resolve(war).resolve("exchanges.json").toString(),
                        Loopback.contextRoot(war).toString()));

        System.out.print("Replay of " + war + " on " + ServerKind.current() + ": " + printed);
        assertThat(printed).matches("[1-9]\\d* passed, 0 failed\\R");
    }

    private static WebArchive shop(String name, Class<?> like) {
        return Wars.of(name, OrdersResource.class, like).addPackage(Order.class.getPackage());
    }
}
