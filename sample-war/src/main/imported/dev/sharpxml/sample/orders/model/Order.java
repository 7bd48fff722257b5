package dev.sharpxml.sample.orders.model;

import dev.sharpxml.XmlDateTime;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlRoot;
import java.math.BigDecimal;
import java.util.List;

/**
 * What a customer bought, with its {@link Line}s.
 */
@XmlRoot(value = "order", namespace = "urn:shop")
public class Order {
    @XmlAttribute("id")
    private int id;

    @XmlAttribute(value = "trace", namespace = "urn:audit")
    private String trace;

    private Status status = Status.Open;

    private XmlDateTime placed = XmlDateTime.MIN;

    private String currency = "EUR";

    private String note;

    @XmlElement(nullable = true)
    private BigDecimal discount;

    private double weight;

    private List<Line> lines;

    private Payment payment;

    public int getId() {
        return id;
    }

    public void setId(int id) {
        this.id = id;
    }

    public String getTrace() {
        return trace;
    }

    public void setTrace(String trace) {
        this.trace = trace;
    }

    public Status getStatus() {
        return status;
    }

    public void setStatus(Status status) {
        this.status = status;
    }

    public XmlDateTime getPlaced() {
        return placed;
    }

    public void setPlaced(XmlDateTime placed) {
        this.placed = placed;
    }

    public String getCurrency() {
        return currency;
    }

    public void setCurrency(String currency) {
        this.currency = currency;
    }

    public String getNote() {
        return note;
    }

    public void setNote(String note) {
        this.note = note;
    }

    public BigDecimal getDiscount() {
        return discount;
    }

    public void setDiscount(BigDecimal discount) {
        this.discount = discount;
    }

    /**
     * In kilograms; left out unless it is &gt; 0.
     */
    public double getWeight() {
        return weight;
    }

    public void setWeight(double weight) {
        this.weight = weight;
    }

    public List<Line> getLines() {
        return lines;
    }

    public void setLines(List<Line> lines) {
        this.lines = lines;
    }

    public Payment getPayment() {
        return payment;
    }

    public void setPayment(Payment payment) {
        this.payment = payment;
    }

    public boolean shouldSerializeWeight() {
        return weight > 0.0;
    }
}
