package dev.sharpxml.itests.clients;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;

/** The service that the clients call. It deals in text, so that only the clients' side is SharpXml's work. */
@Path("partner")
@Produces(APPLICATION_XML)
@RequestScoped
public class Partner {
    private static final String ANN = "<Person No='7'><Name>Ann</Name></Person>";

    @GET
    @Path("person")
    public String person() {
        return ANN;
    }

    @GET
    @Path("owner")
    public String owner() {
        return ANN.replace("Person", "Owner");
    }

    @GET
    @Path("latin")
    public Response latin() {
        byte[] body = ANN.replace("Ann", "Zoë").getBytes(ISO_8859_1);
        return Response.ok(body, "application/vnd.person+xml;charset=iso-8859-1")
                .build();
    }

    @GET
    @Path("people")
    public String people() {
        return "<ArrayOfPerson>" + ANN.repeat(2000) + "</ArrayOfPerson>";
    }

    @GET
    @Path("bad")
    public String bad() {
        return ANN.replace("7", "seven");
    }

    @GET
    @Path("legacy")
    public String legacy() {
        return "<Person No='7' Name='Ann'/>";
    }

    @GET
    @Path("empty")
    public String empty() {
        return "";
    }

    @POST
    @Path("echo")
    @Produces("text/plain;charset=utf-8")
    public byte[] echo(byte[] body) {
        return body;
    }
}
