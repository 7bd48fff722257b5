package dev.sharpxml.jaxrs;

import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.annotation.XmlNaming;
import dev.sharpxml.annotation.XmlRoot;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.InternalServerErrorException;
import jakarta.ws.rs.NotSupportedException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;
import jakarta.ws.rs.core.StreamingOutput;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An RFC 9457 problem, in the XML of that document's appendix B. The application's settings do not change it. */
@XmlRoot(value = "problem", namespace = Problem.NAMESPACE)
@XmlNaming(XmlNaming.Style.AS_DECLARED)
record Problem(
        String title,
        int status,
        @Nullable String detail,
        @Nullable String path,
        @Nullable Integer line,
        @Nullable Integer column) {

    static final String NAMESPACE = "urn:ietf:rfc:7807";

    /** What XML cannot hold, such as half of a surrogate pair at the end of a quotation that was cut short. */
    private static final Pattern UNWRITABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

    private static final XmlSerializer<Problem> SERIALIZER = XmlSerializerFactory.builder()
            .namespaces(XmlSerializerNamespaces.of("", NAMESPACE))
            .build()
            .serializer(Problem.class);

    /** The standard exception for a fault in a request's body. */
    static WebApplicationException refusal(XmlReadException fault) {
        String reason = fault.reason();
        return switch (fault.kind()) {
            case INVALID -> new BadRequestException(reason, of(Status.BAD_REQUEST, fault), fault);
            case LIMIT_EXCEEDED -> new ClientErrorException(reason, of(Status.REQUEST_ENTITY_TOO_LARGE, fault), fault);
            case UNSUPPORTED_ENCODING ->
                new NotSupportedException(reason, of(Status.UNSUPPORTED_MEDIA_TYPE, fault), fault);
        };
    }

    private static Response of(Status status, XmlReadException fault) {
        boolean located = fault.line() > 0;
        return new Problem(
                        status.getReasonPhrase(),
                        status.getStatusCode(),
                        writable(fault.reason()),
                        writable(fault.path()),
                        located ? fault.line() : null,
                        located ? fault.column() : null)
                .toResponse();
    }

    /** The standard exception for a fault of the server's, whose body gives nothing away. */
    static WebApplicationException failure(Throwable cause) {
        Status status = Status.INTERNAL_SERVER_ERROR;
        Problem problem = new Problem(status.getReasonPhrase(), status.getStatusCode(), null, null, null, null);
        return new InternalServerErrorException(problem.toResponse(), cause);
    }

    private static String writable(String text) {
        return UNWRITABLE.matcher(text).replaceAll("\uFFFD");
    }

    private Response toResponse() {
        byte[] body = SERIALIZER.toXml(this).getBytes(StandardCharsets.UTF_8);
        StreamingOutput entity = out -> {
            out.write(body);
            // RESTEasy answers a failed asynchronous write twice, and hangs, unless the first answer is sent at once.
            out.flush();
        };
        return Response.status(status)
                .type("application/problem+xml;charset=utf-8")
                .entity(entity)
                .build();
    }
}
