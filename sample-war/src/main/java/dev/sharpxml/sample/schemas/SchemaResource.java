package dev.sharpxml.sample.schemas;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;
import static jakarta.ws.rs.core.MediaType.TEXT_PLAIN;

import dev.sharpxml.XmlSchemas;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.jaxrs.XmlProfile;
import dev.sharpxml.sample.catalogs.Catalog;
import dev.sharpxml.sample.cities.City;
import dev.sharpxml.sample.customers.Customer;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Serves a folder of schemas for each part of the API. Injected serializers have the overrides that responses have. */
@Path("schemas")
@ApplicationScoped
public class SchemaResource {
    private final Map<String, String> documents = new LinkedHashMap<>();

    @Inject
    void export(
            XmlSerializer<City> city,
            XmlSerializer<List<City>> cities,
            XmlSerializer<Catalog> catalog,
            XmlSerializer<List<Catalog>> catalogs,
            @XmlProfile("legacy") XmlSerializer<Customer> legacyCustomer,
            XmlSerializer<Customer> customer) {
        add("cities", XmlSchemas.of(city, cities));
        add("catalogs", XmlSchemas.of(catalog, catalogs.withRoot("Catalogs")));
        add("v1", XmlSchemas.of(legacyCustomer));
        add("v2", XmlSchemas.of(customer));
    }

    private void add(String folder, XmlSchemas schemas) {
        schemas.documents().forEach((file, xsd) -> documents.put(folder + "/" + file, xsd));
    }

    @GET
    @Produces(TEXT_PLAIN)
    public String index() {
        return String.join("\n", documents.keySet()) + "\n";
    }

    @GET
    @Path("{path: .+}")
    @Produces(APPLICATION_XML)
    public String document(@PathParam("path") String path) {
        String xsd = documents.get(path);
        if (xsd == null) {
            throw new NotFoundException();
        }
        return xsd;
    }
}
