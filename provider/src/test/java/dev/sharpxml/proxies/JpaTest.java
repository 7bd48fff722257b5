package dev.sharpxml.proxies;

import static dev.sharpxml.testing.Mappings.plainFactory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.sharpxml.XDocSerializer;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlWriteException;
import dev.sharpxml.proxies.Entities.Car;
import dev.sharpxml.proxies.Entities.Maker;
import dev.sharpxml.testing.Logs;
import jakarta.persistence.EntityManager;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import org.eclipse.persistence.indirection.IndirectList;
import org.eclipse.persistence.jpa.PersistenceProvider;
import org.hibernate.Hibernate;
import org.hibernate.jpa.HibernatePersistenceProvider;
import org.hibernate.proxy.HibernateProxy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Lazy entities from the real Hibernate and EclipseLink. */
class JpaTest {

    private static final String MAKER = "<Id>2</Id><Name>Acme</Name><Lines>5</Lines>";

    private final XmlSerializerFactory factory = plainFactory().build();
    private final XDocSerializer conventions = XDocSerializer.create(Locale.ROOT, factory);

    @RegisterExtension
    final Logs logs = new Logs();

    @Test
    void hibernatesProxiesAreWrittenAsTheirTargets() throws ReflectiveOperationException {
        try (Database database = new Database(new HibernatePersistenceProvider(), false)) {
            assertWritesAll(database);
            try (EntityManager manager = database.open()) {
                Object maker = manager.getReference(database.entity(Maker.class), 2L);

                assertThat(maker).isInstanceOf(HibernateProxy.class);
                assertThat(serializerOf(maker).toXml(maker))
                        .matches("<Maker [^>]*\"Factory\"[^>]*>" + MAKER + "</Maker>");
                assertThat(conventions.toXml(List.of(maker)))
                        .isEqualTo("<Factories><Factory>" + MAKER + "</Factory></Factories>");
            }
        }
    }

    @Test
    void whatCannotBeLoadedIsAnErrorWithItsPath() throws ReflectiveOperationException {
        try (Database database = new Database(new HibernatePersistenceProvider(), false)) {
            Object withoutMaker;
            Object withoutParts;
            try (EntityManager manager = database.open()) {
                withoutMaker = manager.find(database.entity(Car.class), 1L);
                manager.clear();
                withoutParts = manager.find(database.entity(Car.class), 1L);
                Hibernate.initialize(withoutParts.getClass().getField("maker").get(withoutParts));
            }

            assertThatExceptionOfType(XmlWriteException.class)
                    .isThrownBy(() -> serializerOf(withoutMaker).toXml(withoutMaker))
                    .withMessageStartingWith("Cannot write /Car/Maker: the Maker behind this proxy cannot be loaded");
            assertThatExceptionOfType(XmlWriteException.class)
                    .isThrownBy(() -> conventions.toXml(withoutMaker))
                    .withMessageStartingWith("Cannot write /Car/Maker: the Maker behind this proxy cannot be loaded");
            assertThatExceptionOfType(XmlWriteException.class)
                    .isThrownBy(() -> serializerOf(withoutParts).toXml(withoutParts))
                    .withMessageStartingWith("Cannot write /Car/Part: the items cannot be loaded");
        }
    }

    @Test
    void hibernatesEnhancedEntitiesLoadTheirFields() throws ReflectiveOperationException {
        try (Database database = new Database(new HibernatePersistenceProvider(), true)) {
            assertThat(database.entity(Car.class).getDeclaredFields())
                    .extracting(Field::getName)
                    .anyMatch(name -> name.startsWith("$$_hibernate_"));
            assertWritesAll(database);
        }
    }

    @Test
    void eclipseLinksWovenEntitiesLoadTheirFields() throws ReflectiveOperationException {
        try (Database database = new Database(new PersistenceProvider(), true);
                EntityManager manager = database.open()) {
            Object car = manager.find(database.entity(Car.class), 1L);

            assertThat(car.getClass().getField("maker").get(car)).isNull();
            assertThat(car.getClass().getMethod("getParts").invoke(car)).isInstanceOf(IndirectList.class);
            assertWritesAll(database);
        }
    }

    private void assertWritesAll(Database database) throws ClassNotFoundException {
        try (EntityManager manager = database.open()) {
            Object car = manager.getReference(database.entity(Car.class), 1L);
            XmlSerializer<Object> cars = serializerOf(car);
            String xml = cars.toXml(car);

            assertThat(xml)
                    .matches("<Car><Id>1</Id><Maker [^>]*\"Factory\"[^>]*>" + MAKER
                            + "</Maker><Part><Id>3</Id></Part></Car>");
            assertThat(cars.toXml(cars.fromXml(xml))).isEqualTo(xml);
            assertThat(logs.lines()).isEmpty();
        }
        try (EntityManager manager = database.open()) {
            assertThat(conventions.toXml(manager.getReference(database.entity(Car.class), 1L)))
                    .isEqualTo(
                            "<Car><Id>1</Id><Maker>" + MAKER + "</Maker><Parts><Part><Id>3</Id></Part></Parts></Car>");
            assertThat(logs.lines()).noneMatch(line -> line.contains("not written"));
        }
    }

    private XmlSerializer<Object> serializerOf(Object entity) {
        return factory.serializer((Type) entity.getClass());
    }
}
