package dev.sharpxml.itests.annotations;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;

import dev.sharpxml.itests.model.Town;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

@Path("overrides")
@Produces(APPLICATION_JSON)
@RequestScoped
public class Overrides extends OverriddenMethods {
    /** SharpXml cannot map it, so the deployment would fail if its method counted as XML. */
    public static class Label {
        public final String text;

        Label(String text) {
            this.text = text;
        }
    }

    @GET
    @Path("json")
    @Override
    public Label json() {
        return new Label("json");
    }

    @GET
    @Path("own")
    @Produces(APPLICATION_XML)
    @Override
    public Town own() {
        return Town.ULM;
    }

    @Override
    public Town inherited() {
        return Town.ULM;
    }
}
