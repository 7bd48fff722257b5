package dev.sharpxml.sample.catalogs;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;

import dev.sharpxml.annotation.XmlArray;
import dev.sharpxml.sample.catalogs.Product.Album;
import dev.sharpxml.sample.catalogs.Product.Book;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

@Path("catalogs")
@Produces(APPLICATION_XML)
@RequestScoped
public class CatalogResource {
    private static final List<Catalog> CATALOGS = List.of(new Catalog(
            "spring",
            "Spring & Summer",
            LocalDate.of(2026, 3, 1),
            Instant.parse("2026-03-14T09:30:00Z"),
            List.of(
                    new Book("Middlemarch", "George Eliot", new BigDecimal("12.50"), Availability.IN_STOCK),
                    new Album(
                            "Kind of Blue",
                            LocalDate.of(1959, 8, 17),
                            new BigDecimal("9.99"),
                            Availability.SOLD_OUT))));

    /** The annotation names the root, which would otherwise be {@code <ArrayOfCatalog>}. */
    @GET
    @XmlArray("Catalogs")
    public List<Catalog> all() {
        return CATALOGS;
    }

    @GET
    @Path("{id}")
    public Catalog one(@PathParam("id") String id) {
        return CATALOGS.stream()
                .filter(catalog -> catalog.id().equals(id))
                .findFirst()
                .orElseThrow(NotFoundException::new);
    }
}
