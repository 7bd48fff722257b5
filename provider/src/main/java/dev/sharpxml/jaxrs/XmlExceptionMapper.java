package dev.sharpxml.jaxrs;

import dev.sharpxml.XmlException;
import dev.sharpxml.XmlReadException;
import jakarta.annotation.Priority;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Providers;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import org.jspecify.annotations.Nullable;

/**
 * Answers a bad request body with its 4xx problem, and any other XML fault with a 500 that gives nothing away.
 *
 * <p>The runtime prefers an application's mapper for these exceptions to this one. Its mappers for the standard
 * exceptions of those statuses are called from here, as they would be for JAXB's faults.
 */
@Priority(Discovery.BELOW_THE_APPLICATION)
class XmlExceptionMapper implements ExceptionMapper<XmlException> {

    private static final Logger LOG = System.getLogger(XmlExceptionMapper.class.getPackageName());

    @Context
    private @Nullable Providers providers;

    @Override
    public Response toResponse(XmlException e) {
        XmlReadException fault = RequestFault.behind(e);
        if (fault == null) {
            LOG.log(Level.ERROR, "Answering 500: " + e.getMessage(), e);
            WebApplicationException failure = Problem.failure(e);
            return answer(failure, mapperFor(failure.getClass()));
        }
        LOG.log(Level.DEBUG, "Refusing a request's body", fault);
        WebApplicationException refusal = Problem.refusal(fault);
        ExceptionMapper<Throwable> mapper = mapperFor(refusal.getClass());
        ExceptionMapper<Throwable> catchAll = mapperFor(RuntimeException.class);
        // A mapper for everything is there for the server's faults, and would turn the client's into a 500.
        boolean specific = mapper != null && (catchAll == null || mapper.getClass() != catchAll.getClass());
        return answer(refusal, specific ? mapper : null);
    }

    private static Response answer(WebApplicationException e, @Nullable ExceptionMapper<Throwable> mapper) {
        return mapper != null ? mapper.toResponse(e) : e.getResponse();
    }

    /** The application's mapper for {@code type}. A runtime's own would only log the exception again. */
    @SuppressWarnings("unchecked") // The mapper is only ever given an instance of that class.
    private @Nullable ExceptionMapper<Throwable> mapperFor(Class<? extends Throwable> type) {
        ExceptionMapper<?> mapper = providers == null ? null : providers.getExceptionMapper(type);
        return mapper == null || RestRuntime.owns(mapper.getClass()) ? null : (ExceptionMapper<Throwable>) mapper;
    }
}
