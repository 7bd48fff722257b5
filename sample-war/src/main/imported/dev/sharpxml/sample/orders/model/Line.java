package dev.sharpxml.sample.orders.model;

import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlText;

public class Line {
    @XmlAttribute
    private String sku;

    @XmlAttribute
    private int quantity = 1;

    @XmlText
    private String title;

    public String getSku() {
        return sku;
    }

    public void setSku(String sku) {
        this.sku = sku;
    }

    public int getQuantity() {
        return quantity;
    }

    public void setQuantity(int quantity) {
        this.quantity = quantity;
    }

    public String getTitle() {
        return title;
    }

    public void setTitle(String title) {
        this.title = title;
    }
}
