package dev.sharpxml.itests.model;

/** A class with no annotations, for overrides to shape. */
public record Person(int id, String name) {
    public static final Person ANN = new Person(7, "Ann");
}
