package dev.sharpxml.sample.cities;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;
import static jakarta.ws.rs.core.MediaType.TEXT_XML;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Path("cities")
@Produces(APPLICATION_XML)
@RequestScoped
public class CityResource {
    @Inject
    CityStore cities;

    /** A list is {@code <ArrayOfCity>}, as in .NET. */
    @GET
    public List<City> all() {
        return cities.all();
    }

    @GET
    @Path("{id}")
    public City one(@PathParam("id") String id) {
        return cities.find(id).orElseThrow(NotFoundException::new);
    }

    /** A body that cannot be read never gets here: SharpXml answers 400, and says where the fault is. */
    @PUT
    @Path("{id}")
    @Consumes({APPLICATION_XML, TEXT_XML})
    public void put(@PathParam("id") String id, @Nullable City city) {
        if (city == null) {
            throw new BadRequestException("The city is nil.");
        }
        cities.put(id, city);
    }
}
