package dev.sharpxml.itests.withextension;

import com.fasterxml.jackson.annotation.JsonView;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** Endpoints that were there before SharpXml, and that name no media type. */
@Path("json")
public class Json {
    interface Outside {}

    interface Inside {}

    public record Secretive(@JsonView(Outside.class) int shown, @JsonView(Inside.class) int hidden) {}

    @GET
    @JsonView(Outside.class)
    public Secretive viewed() {
        return new Secretive(1, 2);
    }

    @GET
    @Path("response")
    public Response response() {
        return Response.ok(new Secretive(1, 2)).build();
    }
}
