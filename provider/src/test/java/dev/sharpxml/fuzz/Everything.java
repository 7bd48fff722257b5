package dev.sharpxml.fuzz;

import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.annotation.XmlAnyAttribute;
import dev.sharpxml.annotation.XmlAnyElement;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlDefaultValue;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlNamespaceDeclarations;
import dev.sharpxml.annotation.XmlText;
import dev.sharpxml.reading.Verbatim;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.UUID;
import javax.xml.namespace.QName;
import org.w3c.dom.Element;

/** A model with every sort of member, so that a fuzzer can reach the whole reader. */
public final class Everything {
    public enum Colour {
        Red,
        Green,
        GREEN
    }

    public sealed interface Shape permits Circle, Group {}

    public record Circle(@XmlAttribute double radius, Optional<UUID> id) implements Shape {}

    public record Group(@XmlElement("Shape") List<Shape> shapes) implements Shape {}

    public static final class Open {
        @XmlAnyAttribute
        public Map<QName, String> attributes;

        @XmlNamespaceDeclarations
        public XmlSerializerNamespaces prefixes;

        @XmlAnyElement
        public List<Element> elements;
    }

    public static final class Mixed {
        @XmlText(type = String.class)
        @XmlElement(value = "N", type = Integer.class)
        @XmlElement(value = "C", type = Circle.class)
        public List<Object> parts;
    }

    public record Price(
            @XmlAttribute Currency currency, @XmlText BigDecimal amount) {}

    @XmlAttribute
    public int id;

    @XmlAttribute
    public List<LocalDate> days;

    @XmlAttribute
    public EnumSet<Colour> flags;

    @XmlDefaultValue("7")
    public long count;

    @XmlElement(namespace = "urn:a")
    public QName kind;

    public String name;
    public Colour colour;
    public Instant when;
    public byte[] data;
    public int[] numbers;
    public TreeSet<String> tags;
    public Map<String, Double> rates;
    public Object value;
    public Shape shape;
    public Price price;
    public Open open;
    public Mixed mixed;
    public Element node;
    public Verbatim own;
    public Parcel parcel;
    public Everything next;
    public List<Everything> items;
}
