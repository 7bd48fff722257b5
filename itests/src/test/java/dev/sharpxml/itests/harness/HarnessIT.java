package dev.sharpxml.itests.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sharpxml.itests.support.Http;
import dev.sharpxml.itests.support.ServerKind;
import dev.sharpxml.itests.support.Wars;
import java.net.URL;
import org.jboss.arquillian.container.test.api.Deployer;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.container.test.api.OperateOnDeployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

/** What the other tests rely on, from every server: WARs side by side, undeployment, and the reason for a failure. */
@ArquillianTest
class HarnessIT {
    @ArquillianResource
    Deployer deployer;

    @ArquillianResource
    @OperateOnDeployment("english")
    URL english;

    @Deployment(name = "english", testable = false)
    static WebArchive english() {
        return Wars.of("english", Greeter.class, English.class);
    }

    @Deployment(name = "french", testable = false, managed = false)
    static WebArchive french() {
        return Wars.withoutLibrary(Wars.of("french", Greeter.class, French.class), "sharpxml-cdi-extension");
    }

    @Deployment(name = "speechless", testable = false, managed = false)
    static WebArchive speechless() {
        return Wars.of("speechless", Greeter.class);
    }

    @Test
    void aSecondWarComesAndGoesWithBeansOfItsOwn() {
        var http = new Http(english);
        for (int round = 0; round < 2; round++) {
            deployer.deploy("french");
            assertThat(http.get("../french/api/greeting").body()).isEqualTo("bonjour bonjour");
            assertThat(http.get("api/greeting").body()).isEqualTo("hello hello");

            deployer.undeploy("french");
            assertThat(http.get("../french/api/greeting").statusCode()).isEqualTo(404);
            assertThat(http.get("api/greeting").body()).isEqualTo("hello hello");
        }
    }

    @Test
    void aFailedDeploymentGivesItsReasonAndHarmsNoOther() {
        String reason = "Unsatisfied dependencies for type Greeting";
        assertThatThrownBy(() -> deployer.deploy("speechless")).hasStackTraceContaining(reason);
        deployer.undeploy("speechless");

        var http = new Http(english);
        assertThat(ServerKind.current().log()).content().contains(reason);
        assertThat(http.get("../speechless/api/greeting").statusCode()).isEqualTo(404);
        assertThat(http.get("api/greeting").body()).isEqualTo("hello hello");
    }
}
