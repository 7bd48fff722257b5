package dev.sharpxml.sample.orders;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;
import static jakarta.ws.rs.core.MediaType.TEXT_XML;

import dev.sharpxml.jaxrs.XmlProfile;
import dev.sharpxml.sample.orders.model.Order;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Path("orders")
@Produces({APPLICATION_XML, TEXT_XML})
@Consumes({APPLICATION_XML, TEXT_XML})
@XmlProfile("shop")
@ApplicationScoped
public class OrderResource {
    private final List<Order> orders = List.of(new Order());

    /** Null is a 204, as in ASP.NET Core. */
    @GET
    @Path("{id}")
    public @Nullable Order one(@PathParam("id") int id) {
        return orders.stream().filter(order -> order.getId() == id).findFirst().orElse(null);
    }

    @GET
    public List<Order> all() {
        return orders;
    }

    @POST
    public Order echo(Order order) {
        return order;
    }
}
