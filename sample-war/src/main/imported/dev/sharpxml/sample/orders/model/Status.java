package dev.sharpxml.sample.orders.model;

import dev.sharpxml.annotation.XmlEnum;

public enum Status {
    Open,

    @XmlEnum("sent")
    Shipped
}
