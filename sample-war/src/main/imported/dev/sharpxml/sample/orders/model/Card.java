package dev.sharpxml.sample.orders.model;

import dev.sharpxml.annotation.XmlType;

@XmlType(namespace = "urn:shop")
public class Card extends Payment {
    private String last4;

    public String getLast4() {
        return last4;
    }

    public void setLast4(String last4) {
        this.last4 = last4;
    }
}
