package dev.sharpxml.itests.benchmark.model;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlElementWrapper;
import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlProperty;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlSeeAlso;
import jakarta.xml.bind.annotation.XmlType;
import java.util.List;

/** Subtypes told by {@code xsi:type}, in two namespaces. */
public class Ledger {
    public static final String BOOKS = "urn:example:books";
    public static final String PARTIES = "urn:example:parties";

    @XmlElement(namespace = BOOKS)
    @JacksonXmlElementWrapper(useWrapping = false)
    @JacksonXmlProperty(namespace = BOOKS)
    public List<Payment> payment;

    @XmlType(name = "Payment", namespace = BOOKS)
    @XmlSeeAlso({Card.class, Transfer.class, Voucher.class})
    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "xsi:type")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Card.class, name = "Card"),
        @JsonSubTypes.Type(value = Transfer.class, name = "Transfer"),
        @JsonSubTypes.Type(value = Voucher.class, name = "Voucher")
    })
    public abstract static class Payment {
        @XmlElement(namespace = BOOKS)
        @JacksonXmlProperty(namespace = BOOKS)
        public long cents;

        @XmlElement(namespace = BOOKS)
        @JacksonXmlProperty(namespace = BOOKS)
        public String currency;

        @XmlElement(namespace = BOOKS)
        @JacksonXmlProperty(namespace = BOOKS)
        public Party payer;
    }

    @XmlType(name = "Card", namespace = BOOKS)
    public static class Card extends Payment {
        @XmlElement(namespace = BOOKS)
        @JacksonXmlProperty(namespace = BOOKS)
        public String network;

        @XmlElement(namespace = BOOKS)
        @JacksonXmlProperty(namespace = BOOKS)
        public int lastDigits;
    }

    @XmlType(name = "Transfer", namespace = BOOKS)
    public static class Transfer extends Payment {
        @XmlElement(namespace = BOOKS)
        @JacksonXmlProperty(namespace = BOOKS)
        public String iban;

        @XmlElement(namespace = BOOKS)
        @JacksonXmlProperty(namespace = BOOKS)
        public boolean instant;
    }

    @XmlType(name = "Voucher", namespace = BOOKS)
    public static class Voucher extends Payment {
        @XmlElement(namespace = BOOKS)
        @JacksonXmlProperty(namespace = BOOKS)
        public String code;
    }

    public static class Party {
        @XmlElement(namespace = PARTIES)
        @JacksonXmlProperty(namespace = PARTIES)
        public String name;

        @XmlElement(namespace = PARTIES)
        @JacksonXmlProperty(namespace = PARTIES)
        public int number;
    }
}
