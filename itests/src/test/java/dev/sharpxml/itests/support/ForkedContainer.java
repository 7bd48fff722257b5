package dev.sharpxml.itests.support;

import java.io.IOException;
import org.jboss.arquillian.container.spi.client.container.ContainerConfiguration;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.container.spi.client.container.DeploymentException;
import org.jboss.arquillian.container.spi.client.container.LifecycleException;
import org.jboss.arquillian.container.spi.client.protocol.ProtocolDescription;
import org.jboss.arquillian.container.spi.client.protocol.metadata.HTTPContext;
import org.jboss.arquillian.container.spi.client.protocol.metadata.ProtocolMetaData;
import org.jboss.arquillian.container.spi.client.protocol.metadata.Servlet;
import org.jboss.shrinkwrap.api.Archive;
import org.jboss.shrinkwrap.api.exporter.ZipExporter;

/**
 * Arquillian's adapter for the embedded runtime, Liberty and Payara Micro. Payara's own starts a server for each
 * deployment, so it can neither hold two WARs at once nor show what an undeployed one leaves behind.
 */
public class ForkedContainer implements DeployableContainer<ForkedContainer.Configuration> {
    private ServerProcess server;

    /** Empty: the POM configures the server. */
    public static class Configuration implements ContainerConfiguration {
        @Override
        public void validate() {}
    }

    @Override
    public Class<Configuration> getConfigurationClass() {
        return Configuration.class;
    }

    @Override
    public ProtocolDescription getDefaultProtocol() {
        return new ProtocolDescription("Local");
    }

    @Override
    public void start() throws LifecycleException {
        try {
            server = new ServerProcess(ServerKind.current());
        } catch (IOException e) {
            throw new LifecycleException("The server did not start", e);
        }
    }

    @Override
    public ProtocolMetaData deploy(Archive<?> archive) throws DeploymentException {
        archive.as(ZipExporter.class)
                .exportTo(server.directory().resolve(archive.getName()).toFile(), true);
        send("deploy", archive);
        var context = new HTTPContext(Loopback.HOST, Loopback.HTTP_PORT);
        context.add(new Servlet("default", "/" + name(archive)));
        return new ProtocolMetaData().addContext(context);
    }

    @Override
    public void undeploy(Archive<?> archive) throws DeploymentException {
        send("undeploy", archive);
    }

    private void send(String verb, Archive<?> archive) throws DeploymentException {
        try {
            server.send(verb + " " + archive.getName());
        } catch (IOException e) {
            throw new DeploymentException("Cannot " + verb + " " + archive.getName(), e);
        }
    }

    private static String name(Archive<?> archive) {
        return archive.getName().replaceFirst("\\.[we]ar$", "");
    }

    @Override
    public void stop() throws LifecycleException {
        try {
            server.stop();
        } catch (IOException e) {
            throw new LifecycleException("The server did not stop", e);
        }
    }
}
