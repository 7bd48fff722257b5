package dev.sharpxml.itests.discovery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.itests.model.Account;
import dev.sharpxml.itests.support.Http;
import dev.sharpxml.itests.support.Wars;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;

/** The WARs of an EAR share a CDI container, and each keeps its own configuration. */
@ArquillianTest
@EnabledIf("dev.sharpxml.itests.support.ServerKind#deploysEars")
class EnterpriseArchiveIT {
    private static final String PLAIN = "<Login>ann</Login><Password>secret</Password>";

    @Deployment(name = "apart", testable = false)
    static EnterpriseArchive jarsInEachWar() {
        return Wars.ear(
                "apart",
                war("apart-a", Account.class, AccountXml.class, UserXml.class, Accounts.class, Users.class),
                war("apart-b", Account.class, LowerCaseFactory.class, Accounts.class));
    }

    @Deployment(name = "factories", testable = false)
    static EnterpriseArchive factoriesInEachWar() {
        return Wars.earWithSharedLibraries(
                        "factories",
                        war("factories-a", LowerCaseFactory.class, UserXml.class, Accounts.class, Users.class),
                        war("factories-b", NamespacedFactories.class, Accounts.class, Users.class),
                        war("factories-c", Accounts.class))
                .addAsLibrary(model());
    }

    @Deployment(name = "common", testable = false)
    static EnterpriseArchive mixInInOneWar() {
        return Wars.earWithSharedLibraries(
                        "common", war("common-a", AccountXml.class, Accounts.class), war("common-b", Accounts.class))
                .addAsLibrary(model());
    }

    @Deployment(name = "plain", testable = false)
    static EnterpriseArchive withoutTheExtension() {
        WebArchive war = war("plain-a", Account.class, LowerCaseFactory.class, PlainAccounts.class);
        return Wars.earWithSharedLibraries("plain", Wars.withoutLibrary(war, "sharpxml-cdi-extension"));
    }

    @Test
    void eachWarMayBringItsOwnJars() {
        assertAccount("apart-a", "<Account><Login>ann</Login></Account>");
        assertThat(Http.api("apart-a").get("user").xml()).isEqualTo("<User><Login>ann</Login></User>");
        assertAccount("apart-b", "<Account><login>ann</login><password>secret</password></Account>");
    }

    @Test
    void withSharedJarsEachWarHasItsOwnFactory() {
        assertAccount("factories-a", "<Account><login>ann</login><password>secret</password></Account>");
        assertAccount("factories-b", "<Account xmlns=\"urn:b\">" + PLAIN + "</Account>");
        assertAccount("factories-c", "<Account>" + PLAIN + "</Account>");
    }

    @Test
    void withSharedJarsEachWarHasItsOwnProfileOfOneName() {
        assertThat(Http.api("factories-a").get("user").xml())
                .isEqualTo("<User><login>ann</login><password>secret</password></User>");
        assertThat(Http.api("factories-b").get("user").xml())
                .isEqualTo("<Account xmlns=\"urn:users\">" + PLAIN + "</Account>");
    }

    @Test
    void theOnlyMixInOfASharedClassHoldsInEveryWar() {
        assertAccount("common-a", "<Account><Login>ann</Login></Account>");
        assertAccount("common-b", "<Account><Login>ann</Login></Account>");
    }

    @Test
    void aSharedProviderFindsAWarsFactoryWithoutTheExtension() {
        assertThat(Http.api("plain-a").get("account").xml())
                .isEqualTo("<Account><login>ann</login><password>secret</password></Account>");
    }

    private static WebArchive war(String name, Class<?>... classes) {
        return Wars.withoutBeansXml(Wars.of(name, classes));
    }

    private static JavaArchive model() {
        return ShrinkWrap.create(JavaArchive.class, "model.jar").addClass(Account.class);
    }

    private static void assertAccount(String war, String expected) {
        Http api = Http.api(war);
        Accounts.paths()
                .forEach(path ->
                        assertThat(api.get(path).xml()).as(war + "/" + path).isEqualTo(expected));
    }
}
