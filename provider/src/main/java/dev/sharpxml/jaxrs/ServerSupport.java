package dev.sharpxml.jaxrs;

import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.Providers;
import jakarta.ws.rs.ext.WriterInterceptor;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives each resource method the filters that bind its entities. It holds no configuration, so one serves both a
 * discovered provider and an explicit one.
 */
class ServerSupport implements DynamicFeature {

    // Response filters run in descending order, and all else in ascending: ours follow the application's.
    private static final int LAST_ASCENDING = Integer.MAX_VALUE;
    private static final int LAST_DESCENDING = 1;

    // Here and not in the binders, into which Jersey injects nothing.
    @Context
    private @Nullable Providers providers;

    static void addTo(FeatureContext context, Serializers serializers) {
        DeployingThread.dropParserBuffers();
        Configuration configuration = context.getConfiguration();
        if (serializers.checkedAtDeployment()) {
            // CDI never shows the extension a resource that has no scope, but Jersey lists it here.
            Set<Class<?>> classes = new HashSet<>(configuration.getClasses());
            configuration.getInstances().forEach(instance -> classes.add(instance.getClass()));
            ResourceCheck.run(serializers, classes);
        }
        if (!configuration.isRegistered(Discovery.OnServer.class)) {
            context.register(Discovery.OnServer.class);
            context.register(new XmlExceptionMapper(), Discovery.BELOW_THE_APPLICATION);
        }
    }

    @Override
    public void configure(ResourceInfo resource, FeatureContext context) {
        ResourceMethod method = ResourceMethod.of(resource.getResourceClass(), resource.getResourceMethod());
        RequestBinder requests = new RequestBinder(method, () -> providers);
        context.register(requests, LAST_ASCENDING);
        context.register(
                new ResponseBinder(method, requests, () -> providers),
                Map.of(ContainerResponseFilter.class, LAST_DESCENDING, WriterInterceptor.class, LAST_ASCENDING));
    }
}
