package dev.sharpxml.itests.persistence;

import jakarta.persistence.Entity;

/** A proxy of an {@link Author} may stand for one. */
@Entity
public class Poet extends Author {
    private String metre;

    public String getMetre() {
        return metre;
    }

    public void setMetre(String metre) {
        this.metre = metre;
    }
}
