package dev.sharpxml.sample.status;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;

import dev.sharpxml.jaxrs.XmlProfile;
import dev.sharpxml.sample.cities.City;
import dev.sharpxml.sample.cities.CityStore;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.LinkedHashMap;
import java.util.Map;

@Path("status")
@Produces(APPLICATION_XML)
@XmlProfile("conventions")
@RequestScoped
public class StatusResource {
    @Inject
    CityStore cities;

    @GET
    public Status status() {
        Map<String, Object> runtime = new LinkedHashMap<>();
        runtime.put("Java", Runtime.version().feature());
        runtime.put("Processors", Runtime.getRuntime().availableProcessors());
        return new Status(cities.all().stream().map(City::name).toList(), runtime);
    }
}
