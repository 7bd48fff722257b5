package dev.sharpxml.itests.benchmark.model;

import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlElementWrapper;
import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlProperty;
import jakarta.xml.bind.annotation.XmlAttribute;
import java.util.List;

/** Rows that have nothing but attributes. */
public class Stock {
    @JacksonXmlElementWrapper(useWrapping = false)
    public List<Row> row;

    public static class Row {
        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public long id;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public String sku;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public String name;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public String depot;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public Status status;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public int count;

        @XmlAttribute
        @JacksonXmlProperty(isAttribute = true)
        public boolean reserved;
    }
}
