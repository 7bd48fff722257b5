package dev.sharpxml.itests.cdi;

/** No annotations: each member is shaped by a different kind of bean. */
public record Employee(int id, String name, String desk, Phone phone, Grade grade, Colour badge, Money pay) {
    static final Employee ANN =
            new Employee(7, "Ann", "D4", new Phone("555"), Grade.SENIOR, new Colour(0, 1, 2), new Money(1250));

    public record Phone(String number) {}

    public enum Grade {
        JUNIOR,
        SENIOR
    }

    public record Colour(int red, int green, int blue) {}

    public record Money(long cents) {}
}
