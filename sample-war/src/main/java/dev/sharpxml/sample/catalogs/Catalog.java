package dev.sharpxml.sample.catalogs;

import dev.sharpxml.annotation.XmlAttribute;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

public record Catalog(
        @XmlAttribute String id, String name, LocalDate validFrom, Instant updated, List<Product> products) {}
