package dev.sharpxml.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.sharpxml.TypeRef;
import dev.sharpxml.XmlAttributeOverrides;
import dev.sharpxml.XmlAttributes;
import dev.sharpxml.XmlConverter;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FactoryTest {

    record City(String name) {}

    @Test
    void keepsOneSerializerForEachTypeHoweverItIsNamed() {
        XmlSerializerFactory factory = XmlSerializerFactory.builder().build();
        Object cities = factory.serializer(new TypeRef<List<City>>() {});

        assertThat(factory.serializer(City.class)).isSameAs(factory.serializer(City.class));
        assertThat(cities)
                .isSameAs(factory.serializer(TypeRef.parameterized(List.class, City.class)))
                .isSameAs(factory.serializer(new TypeRef<List<? extends City>>() {}));
    }

    @Test
    void threadsThatRaceGetOneSerializer() {
        XmlSerializerFactory factory = XmlSerializerFactory.builder().build();

        assertThat(IntStream.range(0, 64)
                        .parallel()
                        .mapToObj(any -> factory.serializer(City.class))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aFactoryThatIsDroppedTakesItsSerializersAndConvertersWithIt() throws Exception {
        List<WeakReference<Object>> parts = useAndDropAFactory();

        for (int tries = 0; tries < 100 && parts.stream().anyMatch(part -> part.get() != null); tries++) {
            System.gc();
            Thread.sleep(20);
        }

        assertThat(parts).allMatch(part -> part.get() == null);
    }

    private static List<WeakReference<Object>> useAndDropAFactory() {
        XmlConverter<String, String> converter =
                XmlConverter.of(String.class, String.class, String::trim, String::trim);
        XmlSerializerFactory factory = XmlSerializerFactory.builder()
                .overrides(XmlAttributeOverrides.builder()
                        .add(
                                City.class,
                                "name",
                                XmlAttributes.builder().attribute().build())
                        .build())
                .converter(converter)
                .build();
        XmlSerializer<City> cities = factory.serializer(City.class);
        // Often enough for its members to be compiled.
        for (int use = 0; use < 600; use++) {
            cities.fromXml(cities.toXml(new City("Paris")));
        }
        return List.of(new WeakReference<>(factory), new WeakReference<>(cities), new WeakReference<>(converter));
    }

    @Test
    void aGenericTypeNeedsAllItsArguments() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TypeRef.parameterized(Map.class, String.class))
                .withMessage("java.util.Map takes 2 type arguments");
    }
}
