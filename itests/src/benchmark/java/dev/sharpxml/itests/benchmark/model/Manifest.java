package dev.sharpxml.itests.benchmark.model;

import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlElementWrapper;
import dev.sharpxml.annotation.XmlElement;
import java.util.List;

/** The shipments again, as records, which JAXB cannot map. */
public record Manifest(
        @JacksonXmlElementWrapper(useWrapping = false) @XmlElement
        List<Consignment> item) {

    public record Consignment(
            long id, String reference, String carrier, Status status, boolean insured, Site from, Site to, Load load) {}

    public record Site(String name, String city, String country) {}

    public record Load(String code, int grams, int pieces, String contents) {}
}
