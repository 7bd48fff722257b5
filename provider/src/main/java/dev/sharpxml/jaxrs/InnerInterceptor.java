package dev.sharpxml.jaxrs;

import dev.sharpxml.jaxrs.ResourceMethod.Entity;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import jakarta.ws.rs.ext.WriterInterceptor;
import jakarta.ws.rs.ext.WriterInterceptorContext;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** The interceptor next to a server's reader and writer. It binds the entity that is really read or written. */
@ConstrainedTo(RuntimeType.SERVER)
final class InnerInterceptor implements ReaderInterceptor, WriterInterceptor {

    private final CurrentRequest current;

    InnerInterceptor(CurrentRequest current) {
        this.current = current;
    }

    @Override
    public @Nullable Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        Exchange exchange = MediaTypes.isXml(context.getMediaType()) ? Exchange.of(context) : null;
        Entity parameter = exchange == null ? null : exchange.method().requestReadAs(context.getType());
        if (exchange == null || parameter == null) {
            return context.proceed();
        }
        Binding binding = exchange.bindRequest(parameter);
        Class<?> declared = Types.raw(parameter.type());
        if (declared == String.class && current.conventions(declared, binding, context.getMediaType()) != null) {
            context.setType(WrappedEntity.class);
            context.setGenericType(WrappedEntity.class);
        } else if (!SupportedEntities.includes(declared, parameter.type())) {
            return context.proceed();
        } else if (!Types.isComplete(context.getGenericType())) {
            context.setType(declared);
            context.setGenericType(parameter.type());
        }
        context.setAnnotations(binding.appendedTo(context.getAnnotations()));
        return WrappedEntity.unwrap(context.proceed());
    }

    @Override
    public void aroundWriteTo(WriterInterceptorContext context) throws IOException {
        Object entity = context.getEntity();
        Exchange exchange = MediaTypes.isXml(context.getMediaType()) ? Exchange.of(context) : null;
        if (entity != null && exchange != null) {
            Type type = exchange.typeOf(entity, context.getGenericType());
            if (SupportedEntities.includes(entity.getClass(), type)) {
                Annotation[] annotations = context.getAnnotations();
                context.setGenericType(type);
                context.setAnnotations(
                        exchange.bindResponse(entity, annotations).appendedTo(annotations));
                exchange.written(entity);
            }
        }
        context.proceed();
    }
}
