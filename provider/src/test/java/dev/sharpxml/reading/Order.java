package dev.sharpxml.reading;

import dev.sharpxml.annotation.XmlAttribute;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;

/** An order with one member of each common sort. */
public final class Order {
    public enum Status {
        Active,
        Closed
    }

    public record Line(@XmlAttribute String sku, int quantity) {}

    @XmlAttribute
    public int id;

    public int orderId;
    public String name;
    public Integer count;
    public boolean paid;
    public Status status;
    public BigDecimal total;
    public double weight;
    public LocalDateTime placed;
    public LocalDate due;
    public List<Line> lines;
}
