package dev.sharpxml.jaxrs;

import dev.sharpxml.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.List;

/** What the REST tests exchange. */
public final class Models {

    static final City OSLO = new City("Oslo", 7);
    static final List<City> CITIES = List.of(OSLO, new City("Bern", 1));
    static final String OSLO_XML = "<City Name=\"Oslo\"><Size>7</Size></City>";
    static final String CITIES_XML =
            "<ArrayOfCity>" + OSLO_XML + "<City Name=\"Bern\"><Size>1</Size></City></ArrayOfCity>";

    private Models() {}

    public record City(@XmlAttribute String name, int size) {}

    /** No serializer can make one. */
    public static final class Unmappable {
        public final Thread worker = null;
        public Thread spare;

        public Unmappable(int unused) {}
    }

    @XmlRootElement(name = "jaxb-note")
    public static class Note {
        public String text = "hello";
    }
}
