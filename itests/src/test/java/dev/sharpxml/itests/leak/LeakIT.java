package dev.sharpxml.itests.leak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.sharpxml.itests.model.Person;
import dev.sharpxml.itests.support.Http;
import dev.sharpxml.itests.support.Programs;
import dev.sharpxml.itests.support.Reply;
import dev.sharpxml.itests.support.Wars;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jboss.arquillian.container.test.api.Deployer;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** After an application is undeployed, its class loader can be collected. */
@ArquillianTest
class LeakIT {
    private static final String LEASE =
            "<Lease><Kind>FLAT</Kind><From>2026-03-14</From><People><Person Id=\"7\" /></People></Lease>";

    private final Http api = Http.api("tenant");

    @TempDir
    Path directory;

    @Deployment(name = "tenant", testable = false, managed = false)
    static WebArchive war() {
        return Wars.of("tenant", Person.class, Tenant.class);
    }

    @Deployment(name = "successor", testable = false, managed = false)
    static WebArchive successor() {
        return Wars.withoutLibraries(Wars.of("successor", Successor.class));
    }

    @Test
    void nothingKeepsTheClassLoaderAlive(@ArquillianResource Deployer deployer) throws Exception {
        startServerThreads(deployer);
        deployer.deploy("tenant");
        String pid = api.get("tenant/pid").text();
        for (int i = 0; i < 10; i++) {
            String leases = "<ArrayOfLease>" + LEASE + "</ArrayOfLease>";
            assertThat(api.post("tenant", LEASE).xml()).isEqualTo(LEASE);
            assertThat(api.post("tenant/stream", leases).xml()).isEqualTo(leases);
            api.post("tenant", "<Lease><Kind>").problem(400);
        }
        assertThat(isLoaded(pid)).isTrue();

        deployer.undeploy("tenant");
        deployer.deploy("successor");
        assertThat(Http.api("successor").get("successor").text()).isEqualTo("true");
        deployer.undeploy("successor");

        await("the WAR's class loader to be collected")
                .atMost(Http.PATIENCE)
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> !isLoaded(pid));
    }

    /** A thread of WildFly's pool keeps the request that it was started for, so none must start for the tenant. */
    private static void startServerThreads(Deployer deployer) throws InterruptedException {
        deployer.deploy("successor");
        Http successor = Http.api("successor");
        ExecutorService callers = Executors.newFixedThreadPool(8);
        callers.invokeAll(Collections.<Callable<Reply>>nCopies(64, () -> successor.get("successor")));
        callers.shutdown();
        deployer.undeploy("successor");
    }

    /** The histogram is taken after a full collection. */
    private boolean isLoaded(String pid) throws IOException, InterruptedException {
        return Programs.run(directory, List.of(Programs.serverJdkTool("jcmd"), pid, "GC.class_histogram"))
                .contains(Tenant.Marker.class.getName());
    }
}
