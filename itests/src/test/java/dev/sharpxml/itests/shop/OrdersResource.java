package dev.sharpxml.itests.shop;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;
import static jakarta.ws.rs.core.MediaType.TEXT_XML;

import dev.sharpxml.XmlDateTime;
import dev.sharpxml.sample.orders.model.Card;
import dev.sharpxml.sample.orders.model.Line;
import dev.sharpxml.sample.orders.model.Order;
import dev.sharpxml.sample.orders.model.Page;
import dev.sharpxml.sample.orders.model.Payment;
import dev.sharpxml.sample.orders.model.Status;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;

/** An ASP.NET controller, ported method by method. Its model is what the importer made of the service's assemblies. */
@Path("/")
@Produces({APPLICATION_XML, TEXT_XML})
@Consumes({APPLICATION_XML, TEXT_XML})
@ApplicationScoped
public class OrdersResource {
    private final List<Order> orders = List.of(fullOrder(), sparseOrder());

    @GET
    @Path("orders/{id}")
    public Order one(@PathParam("id") int id) {
        return orders.stream().filter(order -> order.getId() == id).findFirst().orElse(null);
    }

    @GET
    @Path("orders")
    public Stream<Order> all() {
        return orders.stream().filter(order -> order.getId() > 1);
    }

    @GET
    @Path("page")
    public CompletionStage<Page<Order>> page() {
        var page = new Page<Order>();
        page.setTotal(2);
        page.getItems().add(orders.get(1));
        return CompletableFuture.completedFuture(page);
    }

    @GET
    @Path("payment")
    public Payment payment() {
        return orders.get(0).getPayment();
    }

    @GET
    @Path("payments")
    public List<Payment> payments() {
        return Arrays.asList(payment(), null);
    }

    @GET
    @Path("skus")
    public String[] skus() {
        return new String[] {"K1", "", null};
    }

    @GET
    @Path("count")
    public int count() {
        return orders.size();
    }

    @GET
    @Path("name")
    public String name() {
        return "Tea & Co";
    }

    @GET
    @Path("status")
    public Status state() {
        return Status.Shipped;
    }

    @POST
    @Path("orders")
    public Order echo(Order order) {
        return order;
    }

    @POST
    @Path("lines")
    public int sum(List<Line> lines) {
        return lines.stream().mapToInt(Line::getQuantity).sum();
    }

    private static Order fullOrder() {
        var card = new Card();
        card.setAmount(new BigDecimal("12.50"));
        card.setLast4("4242");
        var order = new Order();
        order.setId(1);
        order.setTrace("t-1");
        order.setPlaced(XmlDateTime.of(Instant.parse("2026-03-04T05:06:07Z")));
        order.setWeight(1.0 / 3);
        order.setNote("ring\r\ntwice\u001F");
        order.setPayment(card);
        order.setLines(List.of(line("K\t1", "Köln & tea"), line("B2", "")));
        return order;
    }

    private static Order sparseOrder() {
        var order = new Order();
        order.setId(2);
        order.setStatus(Status.Shipped);
        order.setPlaced(XmlDateTime.of(LocalDate.of(2026, 3, 5).atStartOfDay()));
        order.setDiscount(new BigDecimal("0.10"));
        return order;
    }

    private static Line line(String sku, String title) {
        var line = new Line();
        line.setSku(sku);
        line.setTitle(title);
        return line;
    }
}
