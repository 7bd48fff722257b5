package dev.sharpxml.sample.catalogs;

import java.math.BigDecimal;
import java.time.LocalDate;

/** Written as {@code <Product xsi:type="Book">}. The subtypes of a sealed type need no {@code @XmlInclude}. */
public sealed interface Product {
    record Book(String title, String author, BigDecimal price, Availability availability) implements Product {}

    record Album(String title, LocalDate released, BigDecimal price, Availability availability) implements Product {}
}
