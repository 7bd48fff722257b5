package dev.sharpxml.jaxrs;

import dev.sharpxml.jaxrs.ResourceMethod.Entity;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientRequestFilter;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.ext.InterceptorContext;
import jakarta.ws.rs.ext.Providers;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import jakarta.ws.rs.ext.WriterInterceptor;
import jakarta.ws.rs.ext.WriterInterceptorContext;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Binds a client's entities. That includes what a MicroProfile Rest Client's interface declares, which the runtimes pass
 * on in part or not at all.
 */
class ClientBinder implements ClientRequestFilter, ReaderInterceptor, WriterInterceptor {

    /** The property that holds the interface for which a MicroProfile client was built. */
    static final String CLIENT_INTERFACE = "dev.sharpxml.clientInterface";

    private static final String INVOKED_METHOD = "org.eclipse.microprofile.rest.client.invokedMethod";

    private final ResourceMethods methods = new ResourceMethods(UnaryOperator.identity());

    @Context
    private @Nullable Providers providers;

    /** An interceptor sees the request's properties, but not the client's. */
    @Override
    public void filter(ClientRequestContext request) {
        Object built = request.getConfiguration().getProperty(CLIENT_INTERFACE);
        if (built != null) {
            request.setProperty(CLIENT_INTERFACE, built);
        }
    }

    @Override
    public void aroundWriteTo(WriterInterceptorContext context) throws IOException {
        if (isOurs(context)) {
            ResourceMethod method = invokedMethod(context);
            Entity declared = method == null ? null : method.request();
            if (declared != null && EntityType.describes(declared.type(), context.getEntity())) {
                context.setGenericType(declared.type());
            }
            bind(context, declared == null ? EntityAnnotations.NONE : declared.annotations());
        }
        context.proceed();
    }

    @Override
    public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        if (!isOurs(context)) {
            return context.proceed();
        }
        ResourceMethod method = invokedMethod(context);
        EntityAnnotations declared =
                method == null ? EntityAnnotations.NONE : method.response().annotations();
        // The body of an error is read as another type, to which the result's names do not apply.
        boolean result = method != null
                && context.getType() == Types.raw(method.response().type());
        bind(context, result ? declared : declared.withoutNames());
        InputStream connection = context.getInputStream();
        Object entity = context.proceed();
        // Jersey gives a reader a view of the input that cannot be closed.
        return entity instanceof Stream<?> items ? StreamedEntity.closing(items, connection) : entity;
    }

    private static boolean isOurs(InterceptorContext context) {
        return MediaTypes.isXml(context.getMediaType())
                && SupportedEntities.includes(context.getType(), context.getGenericType());
    }

    private void bind(InterceptorContext context, EntityAnnotations declared) {
        // The resolver is not kept, because RESTEasy shares a discovered provider among its clients.
        Binding binding = new Binding(
                ErrorPolicy.CLIENT,
                declared.over(EntityAnnotations.of(context.getAnnotations())),
                Serializers.resolverIn(providers));
        context.setAnnotations(binding.appendedTo(context.getAnnotations()));
    }

    private @Nullable ResourceMethod invokedMethod(InterceptorContext context) {
        if (!(context.getProperty(INVOKED_METHOD) instanceof Method invoked)) {
            return null;
        }
        Class<?> declaring = invoked.getDeclaringClass();
        return context.getProperty(CLIENT_INTERFACE) instanceof Class<?> built && declaring.isAssignableFrom(built)
                ? methods.of(built, invoked)
                : methods.of(declaring, invoked);
    }
}
