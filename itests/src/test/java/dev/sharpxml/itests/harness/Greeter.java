package dev.sharpxml.itests.harness;

import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

/** Says which {@link Greeting} its WAR holds, found in both ways that CDI offers. */
@Path("greeting")
@Produces("text/plain")
@RequestScoped
public class Greeter {
    public interface Greeting {
        String text();
    }

    @Inject
    Greeting injected;

    @GET
    public String greet() {
        return injected.text() + " "
                + CDI.current().select(Greeting.class).get().text();
    }
}
