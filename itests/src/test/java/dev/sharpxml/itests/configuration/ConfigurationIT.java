package dev.sharpxml.itests.configuration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.itests.model.Later;
import dev.sharpxml.itests.model.Person;
import dev.sharpxml.itests.support.Http;
import dev.sharpxml.itests.support.Loopback;
import dev.sharpxml.itests.support.Reply;
import dev.sharpxml.itests.support.Wars;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An explicit factory beats a {@code ContextResolver}, which beats CDI. The other WARs show the default. */
@ArquillianTest
class ConfigurationIT {
    private final Http site = new Http(Loopback.contextRoot("configuration"));

    @Deployment(testable = false)
    static WebArchive war() {
        return Wars.withoutApplication("configuration", Person.class, Later.class, People.class, Applications.class);
    }

    private static String annFrom(String source) {
        return "<Person xmlns=\"urn:" + source + "\"><Id>7</Id><Name>Ann</Name></Person>";
    }

    @ParameterizedTest
    @ValueSource(strings = {"explicit", "resolved", "cdi"})
    void theFirstSourceThatThereIsConfiguresTheProvider(String source) {
        // First the late response, which must find its factory with nothing cached.
        assertThat(site.get(source + "/people/late").xml()).isEqualTo(annFrom(source));
        assertThat(site.post(source + "/people", annFrom(source)).xml()).isEqualTo(annFrom(source));
        assertThat(site.post(source + "/people", annFrom("other")).problem(400).detail())
                .contains("urn:" + source);
    }

    @Test
    void anApplicationsOwnFactoryBeanMakesTheInjectedSerializers() {
        assertThat(site.get("cdi/people/injected").xml()).isEqualTo(annFrom("cdi"));
    }

    @Test
    void anApplicationsOwnExceptionMapperTakesOver() {
        Reply reply = site.post("mapped/people", annFrom("cdi").replace("7", "seven"));
        assertThat(reply.status()).isEqualTo(422);
        assertThat(reply.bytes()).asString(UTF_8).isEqualTo("Look at /Person/Id");
    }
}
