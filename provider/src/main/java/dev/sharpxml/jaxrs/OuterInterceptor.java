package dev.sharpxml.jaxrs;

import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import jakarta.ws.rs.ext.WriterInterceptor;
import jakarta.ws.rs.ext.WriterInterceptorContext;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The interceptor around all the application's on a server. It deals with what those throw or leave open. */
@ConstrainedTo(RuntimeType.SERVER)
final class OuterInterceptor implements ReaderInterceptor, WriterInterceptor {

    @Override
    public Object aroundReadFrom(ReaderInterceptorContext context) throws IOException {
        try {
            return context.proceed();
        } catch (IOException e) {
            // A gzip stream reads its header as it is made, before any reader runs.
            if (ErrorPolicy.SERVER.blamesSender(e)
                    && MediaTypes.isXml(context.getMediaType())
                    && SupportedEntities.includes(context.getType(), context.getGenericType())) {
                throw ErrorPolicy.SERVER.translate(new UncheckedIOException(e));
            }
            throw e;
        }
    }

    @Override
    public void aroundWriteTo(WriterInterceptorContext context) throws IOException {
        Exchange exchange = Exchange.of(context);
        try {
            context.proceed();
        } finally {
            // Not earlier: what a filter put in the result's place may read from it.
            if (exchange != null) {
                exchange.closeResult();
            }
        }
    }
}
