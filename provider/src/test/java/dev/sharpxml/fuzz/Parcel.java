package dev.sharpxml.fuzz;

import dev.sharpxml.annotation.XmlArrayItem;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlText;
import dev.sharpxml.annotation.XmlTransparent;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;

/** A model of the sorts of member that are read ahead of the events, with code that can refuse a value at each step. */
public final class Parcel {
    public enum Size {
        S,
        L
    }

    public sealed interface Mark permits Stamp, Seal {}

    public record Stamp(@XmlAttribute int cents, String text) implements Mark {
        public Stamp {
            refuse(text);
        }
    }

    public record Seal(@XmlAttribute Size size) implements Mark {}

    public record Weight(@XmlAttribute String unit, @XmlText BigDecimal amount) {}

    @XmlTransparent
    public record Code(String text) {
        public Code {
            refuse(text);
        }
    }

    public static final class Label {
        @XmlText
        public String text;
    }

    @XmlAttribute
    public long id;

    @XmlAttribute
    public String code;

    public boolean fragile;
    public Size size;
    public LocalDate sent;

    @XmlElement(namespace = "urn:a")
    public Integer floor;

    @XmlElement(namespace = "urn:a")
    public Stamp stamp;

    @XmlElement(nullable = true)
    public Long price;

    public List<Optional<Stamp>> spares;
    public Code barcode;
    public Weight weight;
    public Label label;
    public Mark mark;

    @XmlElement("Note")
    public List<String> notes;

    public List<int[]> rows;
    public TreeSet<String> tags = new TreeSet<>(List.of("first"));

    @XmlArrayItem(type = Stamp.class)
    @XmlArrayItem(type = Seal.class)
    public List<Mark> marks;

    @XmlElement("Part")
    public List<Parcel> parts;

    private String owner;
    private Parcel inner;

    public String getOwner() {
        return owner;
    }

    public void setOwner(String owner) {
        refuse(owner);
        this.owner = owner;
    }

    public Parcel getInner() {
        return inner;
    }

    public void setInner(Parcel inner) {
        refuse(inner == null ? null : inner.code);
        this.inner = inner;
    }

    private static void refuse(String text) {
        if ("refused".equals(text)) {
            throw new IllegalArgumentException("not that");
        }
    }
}
