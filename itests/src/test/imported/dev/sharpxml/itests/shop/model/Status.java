package dev.sharpxml.itests.shop.model;

import dev.sharpxml.annotation.XmlEnum;

public enum Status {
    Open,

    @XmlEnum("sent")
    Shipped
}
