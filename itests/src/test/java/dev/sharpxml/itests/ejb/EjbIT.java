package dev.sharpxml.itests.ejb;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sharpxml.itests.model.OldTownXml;
import dev.sharpxml.itests.model.Town;
import dev.sharpxml.itests.support.Deployments;
import dev.sharpxml.itests.support.FullServerOnly;
import dev.sharpxml.itests.support.Http;
import dev.sharpxml.itests.support.ServerKind;
import dev.sharpxml.itests.support.ServerLog;
import dev.sharpxml.itests.support.Wars;
import java.io.IOException;
import org.jboss.arquillian.container.test.api.Deployer;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.spec.EnterpriseArchive;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

/** A configuration that comes from EJBs, which start after CDI has checked the deployment. */
@ArquillianTest
@FullServerOnly
class EjbIT {
    private static final Class<?>[] PREFERENCES = {Preferences.class, Layout.class, Prefixes.class};
    private static final String ULM = "<Town xmlns:geo=\"urn:geo\" Zip=\"89073\"><Name>Ulm</Name></Town>";

    @Deployment(name = "atlas", testable = false)
    static WebArchive war() {
        return Wars.of(
                        "atlas",
                        Town.class,
                        OldTownXml.class,
                        Atlas.class,
                        Early.class,
                        Gazetteer.class,
                        GazetteerBean.class)
                .addClasses(PREFERENCES);
    }

    @Deployment(name = "layered", testable = false, managed = false)
    static EnterpriseArchive ear() {
        return Wars.earWithSharedLibraries("layered", preferences(), Wars.of("layered-web", Atlas.class, Early.class))
                .addAsLibrary(ShrinkWrap.create(JavaArchive.class, "model.jar").addClass(Town.class));
    }

    @Deployment(name = "jobs", testable = false, managed = false)
    static WebArchive broken() {
        return Wars.of("jobs", Jobs.class).addClasses(PREFERENCES);
    }

    @Deployment(name = "layered-jobs", testable = false, managed = false)
    static EnterpriseArchive brokenEar() {
        return Wars.earWithSharedLibraries("layered-jobs", preferences(), Wars.of("jobs-web", Jobs.class));
    }

    @Test
    void aProducerMayCallAnEjbAndAnEjbMayUseTheResultAsItStarts() {
        assertConfigured("atlas");
    }

    @Test
    void theEjbsMayBeInAnotherModuleOfAnEar(@ArquillianResource Deployer deployer) {
        assumeTrue(ServerKind.deploysEars());
        deployer.deploy("layered");
        try {
            assertConfigured("layered-web");
        } finally {
            deployer.undeploy("layered");
        }
    }

    @Test
    void theProfileOfAnEjbHoldsBehindItsInterface() {
        assumeTrue(ServerKind.current() == ServerKind.WILDFLY, "The others do not serve such an EJB");
        assertThat(Http.api("atlas").get("gazetteer").text()).isEqualTo(ULM.replace("Name", "Called"));
    }

    @Test
    void aModelsMistakeStillFailsTheDeployment(@ArquillianResource Deployer deployer) throws IOException {
        assertThat(Deployments.failureOf(deployer, "jobs")).contains("Jobs.job()", "Job.worker");
    }

    @Test
    void soItDoesInAnEar(@ArquillianResource Deployer deployer) throws IOException {
        assumeTrue(ServerKind.deploysEars());
        if (ServerKind.current() == ServerKind.WILDFLY) {
            assertThat(Deployments.failureOf(deployer, "layered-jobs")).contains("Jobs.job()", "Job.worker");
            return;
        }
        // On Liberty it is REST that fails to start, and the EAR may count as deployed.
        var log = new ServerLog();
        catchThrowable(() -> deployer.deploy("layered-jobs"));
        int status = Http.api("jobs-web").get("jobs").status();
        deployer.undeploy("layered-jobs");
        assertThat(status).isIn(404, 500, 503);
        log.awaitText("The application cannot be mapped", "Jobs.job()");
    }

    private static void assertConfigured(String war) {
        assertThat(Http.api(war).get("atlas").text()).isEqualTo(ULM);
        assertThat(Http.api(war).get("atlas/early").text()).isEqualTo(ULM);
    }

    private static JavaArchive preferences() {
        return ShrinkWrap.create(JavaArchive.class, "preferences.jar").addClasses(PREFERENCES);
    }
}
