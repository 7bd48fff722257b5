package dev.sharpxml.itests.clients;

import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.cdi.XmlOverride;
import dev.sharpxml.itests.model.Person;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.util.List;
import org.eclipse.microprofile.rest.client.RestClientBuilder;
import org.eclipse.microprofile.rest.client.inject.RestClient;

/** Calls {@link Partner} with the server's MicroProfile Rest Client. */
@Path("microprofile")
@Produces("text/plain;charset=utf-8")
@RequestScoped
public class MicroProfileCaller {
    @XmlOverride(Person.class)
    @XmlProfile("legacy")
    public static class LegacyPersonXml {
        @XmlAttribute
        String name;
    }

    @Inject
    @RestClient
    PartnerApi injected;

    @GET
    @Path("injected/{call}")
    public String injected(@PathParam("call") String call) {
        return call(injected, call);
    }

    @GET
    @Path("built/{call}")
    public String built(@PathParam("call") String call, @Context UriInfo uris) throws Exception {
        URI uri = uris.getBaseUriBuilder().path("partner").build();
        PartnerApi partner = RestClientBuilder.newBuilder().baseUri(uri).build(PartnerApi.class);
        try {
            return call(partner, call);
        } finally {
            ((AutoCloseable) partner).close();
        }
    }

    @GET
    @Path("inherited/{call}")
    public String inherited(@PathParam("call") String call, @Context UriInfo uris) throws Exception {
        URI uri = uris.getBaseUriBuilder().path("partner").build();
        try (LegacyApi.Profiled partner =
                RestClientBuilder.newBuilder().baseUri(uri).build(LegacyApi.Profiled.class)) {
            return call.equals("read") ? partner.read().toString() : partner.send(Person.ANN);
        }
    }

    private static String call(PartnerApi partner, String call) {
        try {
            return switch (call) {
                case "person" -> partner.person().toString();
                case "bad" -> partner.bad().toString();
                case "later" -> Outcomes.join(partner.later());
                case "people" -> Outcomes.count(partner.people().stream());
                case "send" -> partner.send(Person.ANN);
                case "send-list" -> partner.send(List.of(Person.ANN));
                case "send-named" -> partner.sendNamed(List.of(Person.ANN));
                case "owner" -> partner.owner().toString();
                default -> throw new IllegalArgumentException(call);
            };
        } catch (ProcessingException e) {
            return Outcomes.describe(e);
        }
    }
}
