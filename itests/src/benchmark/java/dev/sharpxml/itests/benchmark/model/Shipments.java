package dev.sharpxml.itests.benchmark.model;

import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlElementWrapper;
import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlProperty;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementWrapper;
import java.util.List;

/** A long list, of public fields. */
public class Shipments {
    @XmlElementWrapper(name = "items")
    @XmlElement(name = "Shipment")
    @JacksonXmlElementWrapper(localName = "items")
    @JacksonXmlProperty(localName = "Shipment")
    public List<Shipment> items;

    public static class Shipment {
        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public long id;

        public String reference;
        public String carrier;
        public Status status;
        public boolean insured;
        public Place from;
        public Place to;

        @XmlElementWrapper(name = "parcels")
        @XmlElement(name = "Parcel")
        @JacksonXmlElementWrapper(localName = "parcels")
        @JacksonXmlProperty(localName = "Parcel")
        public List<Parcel> parcels;
    }

    public static class Place {
        public String name;
        public String city;
        public String country;
    }

    public static class Parcel {
        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public String code;

        public int grams;
        public int pieces;
        public String contents;
    }
}
