package dev.sharpxml.jaxrs;

import dev.sharpxml.jaxrs.ResourceMethod.Entity;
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
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Binds a client's entities. That includes what a MicroProfile Rest Client's interface declares, which the runtimes pass
 * on in part or not at all.
 */
class ClientBinder implements ReaderInterceptor, WriterInterceptor {

    private static final String INVOKED_METHOD = "org.eclipse.microprofile.rest.client.invokedMethod";

    private final Map<Method, ResourceMethod> methods = new ConcurrentHashMap<>();

    @Context
    private @Nullable Providers providers;

    @Override
    public void aroundWriteTo(WriterInterceptorContext context) throws IOException {
        if (isOurs(context)) {
            ResourceMethod method = invokedMethod(context);
            Entity declared = method == null ? null : method.request();
            if (declared != null && EntityType.describes(declared.type(), context.getEntity())) {
                context.setGenericType(declared.type());
            }
            bind(context, declared == null ? Shape.PLAIN : declared.shape());
        }
        context.proceed();
    }

    @Override
    public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        if (!isOurs(context)) {
            return context.proceed();
        }
        ResourceMethod method = invokedMethod(context);
        Shape shape = method == null ? Shape.PLAIN : method.response().shape();
        // The body of an error is read as another type, to which the result's names do not apply.
        boolean result = method != null
                && context.getType() == Types.raw(method.response().type());
        bind(context, result ? shape : shape.withoutNaming());
        InputStream connection = context.getInputStream();
        Object entity = context.proceed();
        // Jersey gives a reader a view of the input that cannot be closed.
        return entity instanceof Stream<?> items ? StreamedEntity.closing(items, connection) : entity;
    }

    private static boolean isOurs(InterceptorContext context) {
        return Jurisdiction.isXml(context.getMediaType())
                && Jurisdiction.covers(context.getType(), context.getGenericType());
    }

    private void bind(InterceptorContext context, Shape declared) {
        // The resolver is not kept, because RESTEasy shares a discovered provider among its clients.
        Binding binding = new Binding(
                Side.CLIENT, declared.over(Shape.of(context.getAnnotations())), Serializers.resolverIn(providers));
        context.setAnnotations(binding.appendedTo(context.getAnnotations()));
    }

    private @Nullable ResourceMethod invokedMethod(InterceptorContext context) {
        if (!(context.getProperty(INVOKED_METHOD) instanceof Method invoked)) {
            return null;
        }
        ResourceMethod known = methods.get(invoked);
        return known != null
                ? known
                : methods.computeIfAbsent(invoked, method -> ResourceMethod.of(method.getDeclaringClass(), method));
    }
}
