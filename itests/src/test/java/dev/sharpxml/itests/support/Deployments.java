package dev.sharpxml.itests.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.jboss.arquillian.container.test.api.Deployer;

/** For the deployments that a test starts by itself. */
public final class Deployments {
    private Deployments() {}

    /** Deploys an application that must fail, and returns all that the server said of it. */
    public static String failureOf(Deployer deployer, String name) throws IOException {
        var log = new ServerLog();
        Throwable failure = catchThrowable(() -> deployer.deploy(name));
        deployer.undeploy(name);
        assertThat(failure).as("The failure of %s", name).isNotNull();
        var trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        return trace + log.text();
    }
}
