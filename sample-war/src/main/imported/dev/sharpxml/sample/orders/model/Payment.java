package dev.sharpxml.sample.orders.model;

import dev.sharpxml.annotation.XmlInclude;
import dev.sharpxml.annotation.XmlType;
import java.math.BigDecimal;

@XmlType(namespace = "urn:shop")
@XmlInclude(Card.class)
public class Payment {
    private BigDecimal amount = BigDecimal.ZERO;

    public BigDecimal getAmount() {
        return amount;
    }

    public void setAmount(BigDecimal amount) {
        this.amount = amount;
    }
}
