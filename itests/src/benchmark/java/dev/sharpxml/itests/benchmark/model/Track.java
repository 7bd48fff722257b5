package dev.sharpxml.itests.benchmark.model;

import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlElementWrapper;
import com.fasterxml.jackson.dataformat.xml.annotation.JacksonXmlProperty;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementWrapper;
import jakarta.xml.bind.annotation.adapters.XmlAdapter;
import jakarta.xml.bind.annotation.adapters.XmlJavaTypeAdapter;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;

/** Measurements: doubles, short and long, and dates. */
public class Track {
    @XmlElementWrapper(name = "fixes")
    @XmlElement(name = "Fix")
    @JacksonXmlElementWrapper(localName = "fixes")
    @JacksonXmlProperty(localName = "Fix")
    public List<Fix> fixes;

    public static class Fix {
        @XmlJavaTypeAdapter(InstantAdapter.class)
        public Instant time;

        @XmlJavaTypeAdapter(DateAdapter.class)
        public LocalDate calibrated;

        public double latitude;
        public double longitude;
        public double altitude;
        public double speed;
    }

    public static class InstantAdapter extends XmlAdapter<String, Instant> {
        @Override
        public Instant unmarshal(String text) {
            return Instant.parse(text);
        }

        @Override
        public String marshal(Instant value) {
            return value.toString();
        }
    }

    public static class DateAdapter extends XmlAdapter<String, LocalDate> {
        @Override
        public LocalDate unmarshal(String text) {
            return LocalDate.parse(text);
        }

        @Override
        public String marshal(LocalDate value) {
            return value.toString();
        }
    }
}
