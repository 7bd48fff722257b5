package dev.sharpxml.proxies;

import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlInclude;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;

/** The entities of the persistence unit that the JPA tests use. */
public final class Entities {

    private Entities() {}

    @Entity(name = "Maker")
    @XmlInclude(Factory.class)
    public static class Maker {
        @Id
        public long id;

        public String name;
    }

    @Entity(name = "Factory")
    public static class Factory extends Maker {
        public int lines;
    }

    @Entity(name = "Part")
    public static class Part {
        @Id
        public long id;
    }

    @Entity(name = "Car")
    public static class Car {
        @Id
        public long id;

        @ManyToOne(fetch = FetchType.LAZY, cascade = CascadeType.PERSIST)
        public Maker maker;

        @XmlElement("Part")
        @JoinColumn
        @OneToMany(cascade = CascadeType.PERSIST)
        private List<Part> parts = new ArrayList<>();

        public List<Part> getParts() {
            return parts;
        }

        /** A car with one part, from a factory. */
        public static Car sample() {
            Factory factory = new Factory();
            factory.id = 2;
            factory.name = "Acme";
            factory.lines = 5;
            Car car = new Car();
            car.id = 1;
            car.maker = factory;
            car.parts.add(new Part());
            car.parts.get(0).id = 3;
            return car;
        }
    }
}
