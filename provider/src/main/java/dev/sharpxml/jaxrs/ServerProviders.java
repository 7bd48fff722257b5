package dev.sharpxml.jaxrs;

import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.FeatureContext;
import java.lang.System.Logger.Level;
import java.util.HashSet;
import java.util.Set;

/**
 * Registers what a server needs beside the reader and the writer. None of it holds a configuration, so one set serves
 * both a discovered provider and an explicit one.
 */
final class ServerProviders {

    // Response filters run in descending order of priority, and all else in ascending.
    private static final int LOWEST = 1;
    private static final int HIGHEST = Integer.MAX_VALUE;

    /** Just inside Jersey's own, outside which an exception no longer reaches a mapper. */
    private static final int OUTERMOST = 11;

    private ServerProviders() {}

    static void addTo(FeatureContext context, Serializers serializers) {
        DeployingThread.dropParserBuffers();
        Configuration configuration = context.getConfiguration();
        if (serializers.checkedAtDeployment()) {
            serializers.startContainer();
            // CDI never shows the extension a resource that has no scope, but Jersey lists it here.
            Set<Class<?>> classes = new HashSet<>(configuration.getClasses());
            configuration.getInstances().forEach(instance -> classes.add(instance.getClass()));
            ResourceCheck.run(serializers, classes);
        } else if (ServerProviders.class.getClassLoader().getResource("dev/sharpxml/cdi/XmlOverride.class") != null) {
            System.getLogger(ServerProviders.class.getPackageName())
                    .log(
                            Level.WARNING,
                            "SharpXml's CDI extension is in the application but is not running, so no @XmlOverride"
                                    + " takes effect. Start CDI, or give the overrides to an XmlSerializerFeature.");
        }
        if (!configuration.isRegistered(ResultFilter.class)) {
            CurrentRequest current = new CurrentRequest();
            context.register(current);
            addFilters(context, current);
            context.register(new OuterInterceptor(), OUTERMOST);
            context.register(new InnerInterceptor(current), HIGHEST);
            context.register(new XmlExceptionMapper(), Discovery.BELOW_THE_APPLICATION);
        }
    }

    static void addFilters(FeatureContext context, CurrentRequest current) {
        context.register(new RequestSizeFilter(current), HIGHEST);
        context.register(new ResultFilter(current), HIGHEST);
        context.register(new ResponseFilter(current), LOWEST);
    }
}
