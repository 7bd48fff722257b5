package dev.sharpxml.sample.catalogs;

import dev.sharpxml.annotation.XmlEnum;

public enum Availability {
    @XmlEnum("InStock")
    IN_STOCK,

    @XmlEnum("SoldOut")
    SOLD_OUT
}
