package dev.sharpxml.itests.leak;

import static jakarta.ws.rs.core.MediaType.TEXT_PLAIN;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.HashSet;
import java.util.List;

/**
 * The JDK remembers the last record whose {@code equals}, {@code hashCode} or {@code toString} it linked, and with it
 * that record's class loader, until the next is linked. This has the next.
 */
@Path("successor")
@RequestScoped
public class Successor {
    private enum Part {
        ONE
    }

    /** The type of a component is remembered too. */
    private record Next(Part part) {}

    @GET
    @Produces(TEXT_PLAIN)
    public boolean link() {
        var next = new Next(Part.ONE);
        return new HashSet<>(List.of(next)).contains(new Next(Part.ONE))
                && !next.toString().isEmpty();
    }
}
