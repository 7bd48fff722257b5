package dev.sharpxml.sample.customers;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;

import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.time.LocalDate;
import java.util.UUID;

@Path("/")
@Produces(APPLICATION_XML)
@RequestScoped
public class CustomerResource {
    private static final Customer CUSTOMER = new Customer(
            UUID.fromString("0f8fad5b-d9cb-469f-a165-70867728950e"), "Corner Bookshop", LocalDate.of(2019, 12, 10));

    /** The profile brings in {@link LegacyCustomerXml}. It could also stand on the class, or on a parameter. */
    @GET
    @Path("v1/customer")
    @XmlProfile("legacy")
    public Customer v1() {
        return CUSTOMER;
    }

    @GET
    @Path("v2/customer")
    public Customer v2() {
        return CUSTOMER;
    }
}
