package dev.sharpxml.itests.support;

import java.util.List;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.core.spi.LoadableExtension;

/** Gives Arquillian the chosen server. It starts once, for all test classes. */
public class ServerExtension implements LoadableExtension {
    @Override
    public void register(ExtensionBuilder builder) {
        if (ServerKind.current() == ServerKind.WILDFLY) {
            // WildFly's own adapter registers itself, and reads these through arquillian.xml.
            System.setProperty("arquillian.launch", "wildfly");
            System.setProperty("wildfly.http.port", Integer.toString(Loopback.HTTP_PORT));
            for (String listener : List.of("https", "management")) {
                System.setProperty("wildfly." + listener + ".port", Integer.toString(Loopback.freePort()));
            }
        } else {
            builder.service(DeployableContainer.class, ForkedContainer.class);
        }
    }
}
