package dev.sharpxml.jaxrs;

import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.Providers;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives each resource method the filters that bind its entities. It holds no configuration, so one serves both a
 * discovered provider and an explicit one.
 */
class ServerSupport implements DynamicFeature {

    // Request filters run in ascending order and response filters in descending: ours follow the application's.
    private static final int LAST_ON_REQUEST = Integer.MAX_VALUE;
    private static final int LAST_ON_RESPONSE = 1;

    // Here and not in the binders, into which Jersey injects nothing.
    @Context
    private @Nullable Providers providers;

    static void addTo(FeatureContext context, Serializers serializers) {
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
        context.register(requests, LAST_ON_REQUEST);
        context.register(new ResponseBinder(method, requests, () -> providers), LAST_ON_RESPONSE);
    }
}
