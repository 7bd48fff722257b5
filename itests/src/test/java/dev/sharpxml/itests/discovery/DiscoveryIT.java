package dev.sharpxml.itests.discovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.itests.model.Account;
import dev.sharpxml.itests.support.Deployments;
import dev.sharpxml.itests.support.Http;
import dev.sharpxml.itests.support.Reply;
import dev.sharpxml.itests.support.ServerKind;
import dev.sharpxml.itests.support.Wars;
import java.io.IOException;
import org.jboss.arquillian.container.test.api.Deployer;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

/** A mix-in or a factory that a WAR declares takes effect, or the deployment fails with its name. */
@ArquillianTest
class DiscoveryIT {
    private static final String HIDDEN = "<Account><Login>ann</Login></Account>";

    @Deployment(name = "bare", testable = false)
    static WebArchive bare() {
        return Wars.withoutBeansXml(Wars.of(
                "bare", Account.class, AccountXml.class, UserXml.class, VetoedXml.class, Accounts.class, Users.class));
    }

    @Deployment(name = "library", testable = false)
    static WebArchive library() {
        return Wars.of("library", Accounts.class, LowerCaseFactory.class)
                .addAsLibrary(
                        ShrinkWrap.create(JavaArchive.class, "model.jar").addClasses(Account.class, AccountXml.class));
    }

    @Deployment(name = "excluded", testable = false)
    static WebArchive excluded() {
        String descriptor = """
                <beans xmlns="https://jakarta.ee/xml/ns/jakartaee" version="4.0" bean-discovery-mode="annotated">
                  <scan><exclude name="%s"/><exclude name="%s"/></scan>
                </beans>""".formatted(AccountXml.class.getName(), LowerCaseFactory.class.getName());
        return Wars.withoutBeansXml(
                        Wars.of("excluded", Account.class, AccountXml.class, LowerCaseFactory.class, Accounts.class))
                .addAsWebInfResource(new StringAsset(descriptor), "beans.xml");
    }

    @Deployment(name = "implicit", testable = false, managed = false)
    static WebArchive implicit() {
        return Wars.of("implicit", Account.class, Accounts.class)
                .addAsLibrary(
                        ShrinkWrap.create(JavaArchive.class, "settings.jar").addClass(LowerCaseFactory.class));
    }

    @Deployment(name = "unscoped", testable = false, managed = false)
    static WebArchive unscoped() {
        return Wars.of("unscoped", Account.class, Accounts.class, Unscoped.class);
    }

    @Test
    void aMixInNeedsNoScopeAndNoBeansXml() {
        Http api = Http.api("bare");
        Accounts.paths().forEach(path -> assertThat(api.get(path).xml()).isEqualTo(HIDDEN));
        assertThat(api.get("user").xml()).isEqualTo("<User><Login>ann</Login></User>");
    }

    @Test
    void aMixInInAJarThatHasNoBeansIsLaidOverTheApplicationsOwnFactory() {
        Http api = Http.api("library");
        Accounts.paths()
                .forEach(path -> assertThat(api.get(path).xml()).isEqualTo("<Account><login>ann</login></Account>"));
    }

    @Test
    void whatABeansXmlExcludesStaysOut() {
        assertThat(Http.api("excluded").get("account").xml()).contains("<Password>");
    }

    @Test
    void aProducerInAJarWithNoBeansXmlWorksOrFailsTheDeployment(@ArquillianResource Deployer deployer)
            throws IOException {
        if (ServerKind.isFullServer()) {
            deployer.deploy("implicit");
            Reply reply = Http.api("implicit").get("account");
            deployer.undeploy("implicit");
            assertThat(reply.xml()).contains("<login>");
        } else {
            assertThat(Deployments.failureOf(deployer, "implicit"))
                    .contains("LowerCaseFactory.factory()", "Add a beans.xml");
        }
    }

    @Test
    void aProducerThatCdiWouldIgnoreFailsTheDeployment(@ArquillianResource Deployer deployer) throws IOException {
        assertThat(Deployments.failureOf(deployer, "unscoped")).contains("Unscoped.forgotten()", "Put @Dependent");
    }
}
