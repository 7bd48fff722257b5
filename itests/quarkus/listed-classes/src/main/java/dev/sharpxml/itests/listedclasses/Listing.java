package dev.sharpxml.itests.listedclasses;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.core.MediaType;
import java.util.Set;

/** Lists its classes, which makes Quarkus leave out every provider that it finds. */
public class Listing extends Application {
    public record City(String name) {}

    @Path("cities")
    public static class Cities {
        @GET
        @Produces({MediaType.TEXT_PLAIN, MediaType.APPLICATION_XML})
        public City one() {
            return new City("Ulm");
        }
    }

    @Override
    public Set<Class<?>> getClasses() {
        return Set.of(Cities.class);
    }
}
