package dev.sharpxml.itests.documents;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;
import static jakarta.ws.rs.core.MediaType.TEXT_PLAIN;

import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;

/** Answers with what it read, so that two documents that mean the same get the same answer. */
@Path("orders")
@Produces(APPLICATION_XML)
@RequestScoped
public class Orders {
    public enum State {
        Active,
        Closed
    }

    public static class Order {
        public Integer orderId;
        public String note;
        public Integer count;
        public Boolean paid;
        public State state;
        public Double weight;
        public BigDecimal price;
        public LocalDate due;
        public LocalDateTime placed;
        public List<Line> lines;
    }

    public record Line(int quantity) {}

    @POST
    public Order echo(Order order) {
        return order;
    }

    @POST
    @Path("strict")
    public Order strict(@XmlProfile("strict") Order order) {
        return order;
    }

    @POST
    @Path("unchecked")
    @XmlProfile("unchecked")
    public Order unchecked(Order order) {
        return order;
    }

    @POST
    @Path("small")
    public Order small(@XmlProfile("small") Order order) {
        return order;
    }

    @POST
    @Path("small-items")
    @Produces(TEXT_PLAIN)
    public String smallItems(@XmlProfile("small") Stream<Order> orders) {
        return orders.count() + " orders";
    }
}
