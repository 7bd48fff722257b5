package dev.sharpxml.itests.persistence;

import dev.sharpxml.annotation.XmlInclude;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.List;

@Entity
@XmlInclude(Poet.class)
public class Book {
    @Id
    private long id;

    @ManyToOne(fetch = FetchType.LAZY)
    private Author author;

    @ElementCollection
    private List<String> tags = new ArrayList<>();

    private Timestamp printed;

    public long getId() {
        return id;
    }

    public void setId(long id) {
        this.id = id;
    }

    public Author getAuthor() {
        return author;
    }

    public void setAuthor(Author author) {
        this.author = author;
    }

    public List<String> getTags() {
        return tags;
    }

    public void setTags(List<String> tags) {
        this.tags = tags;
    }

    public Timestamp getPrinted() {
        return printed;
    }

    public void setPrinted(Timestamp printed) {
        this.printed = printed;
    }
}
