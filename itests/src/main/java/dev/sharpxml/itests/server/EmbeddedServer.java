package dev.sharpxml.itests.server;

import jakarta.enterprise.inject.spi.CDI;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.catalina.Container;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.servlets.DefaultServlet;
import org.apache.catalina.startup.Constants;
import org.apache.catalina.startup.ContextConfig;
import org.apache.catalina.startup.ExpandWar;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.util.scan.StandardJarScanner;

/** Tomcat, with Jersey and Weld on its class path: each WAR gets a class loader of its own and brings neither. */
final class EmbeddedServer implements Server {
    private final Tomcat tomcat = new Tomcat();

    EmbeddedServer(int port, Path directory) throws IOException, LifecycleException {
        Path applications = directory.resolve("webapps");
        ExpandWar.delete(applications.toFile());
        Files.createDirectories(applications);
        tomcat.setBaseDir(directory.toString());

        var connector = new Connector();
        connector.setProperty("address", HOST);
        connector.setPort(port);
        connector.setThrowOnFailure(true);
        tomcat.setConnector(connector);

        ((StandardHost) tomcat.getHost()).setFailCtxIfServletStartFails(true);
        CDI.setCDIProvider(new PerWarCdi(tomcat.getHost()));
        tomcat.start();
    }

    int port() {
        return tomcat.getConnector().getLocalPort();
    }

    @Override
    public boolean deploy(String name, Path war) {
        StandardContext context = context(name, war);
        try {
            tomcat.getHost().addChild(context);
        } catch (IllegalStateException e) {
            // Tomcat throws some failures to start, and logs the others.
            tomcat.getHost().getLogger().error("Cannot deploy " + name, e);
        }
        boolean started = context.getState().isAvailable();
        if (!started) {
            undeploy(name);
        }
        return started;
    }

    private static StandardContext context(String name, Path war) {
        var context = new StandardContext();
        context.setPath("/" + name);
        context.setDocBase(war.toAbsolutePath().toString());
        context.setParentClassLoader(EmbeddedServer.class.getClassLoader());
        // Without an id, all WARs would share one Weld container.
        context.addParameter(org.jboss.weld.Container.CONTEXT_ID_KEY, name);

        // Tomcat's tidying after an undeployment would hide a leak.
        context.setClearReferencesObjectStreamClassCaches(false);
        context.setClearReferencesRmiTargets(false);
        context.setClearReferencesThreadLocals(false);

        var scanner = new StandardJarScanner();
        scanner.setScanClassPath(false);
        context.setJarScanner(scanner);

        var config = new ContextConfig();
        config.setDefaultWebXml(Constants.NoDefaultWebXml);
        context.addLifecycleListener(config);

        // Tomcat's own defaults would also want a JSP engine.
        Tomcat.addServlet(context, "default", DefaultServlet.class.getName()).setOverridable(true);
        context.addServletMapping("/", "default");
        context.addWelcomeFile("index.html");
        Tomcat.addDefaultMimeTypeMappings(context);
        return context;
    }

    @Override
    public void undeploy(String name) {
        Container context = tomcat.getHost().findChild("/" + name);
        if (context != null) {
            tomcat.getHost().removeChild(context);
            ExpandWar.delete(
                    tomcat.getHost().getAppBaseFile().toPath().resolve(name).toFile());
        }
    }

    @Override
    public void stop() throws LifecycleException {
        tomcat.stop();
        tomcat.destroy();
    }
}
