package dev.sharpxml.schemas;

import static dev.sharpxml.testing.Mappings.assertValid;
import static dev.sharpxml.testing.Mappings.plain;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.TypeRef;
import dev.sharpxml.XmlSchemas;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.annotation.XmlArrayItem;
import dev.sharpxml.annotation.XmlText;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Each serializer has a model of its own, and their schemas must still agree. */
class SeveralModelsTest {
    sealed interface Pet {}

    record Cat(int lives) implements Pet {}

    record Parrot(@XmlText String words) implements Pet {}

    @Test
    void aClassThatOnlyOneKnowsAsASubtype() {
        XmlSerializer<Cat> cat = plain(Cat.class);
        XmlSerializer<List<Pet>> pets = plain(new TypeRef<>() {});

        for (XmlSchemas schemas : List.of(XmlSchemas.of(cat, pets), XmlSchemas.of(pets, cat))) {
            assertValid(schemas, cat.toXml(new Cat(9)));
            assertValid(schemas, pets.toXml(List.of(new Cat(9), new Parrot("hello"))));
        }
    }

    record Labels(@XmlArrayItem("Tag") List<String> tags, Map<String, String> texts) {}

    record Stock(List<String> names, Map<String, Integer> counts, Labels labels) {}

    @Test
    void listsThatEachModelNumbersInItsOwnWay() {
        Labels value = new Labels(List.of("a"), Map.of("b", "c"));
        XmlSchemas schemas = XmlSchemas.of(plain(Labels.class), plain(Stock.class));

        assertValid(schemas, plain(Labels.class).toXml(value));
        assertValid(schemas, plain(Stock.class).toXml(new Stock(List.of("a"), Map.of("b", 1), value)));
        assertThat(schemas.documents().get("schema0.xsd"))
                .containsOnlyOnce("complexType name=\"Labels")
                .contains("ArrayOfString1", "ArrayOfItem1")
                .doesNotContain("ArrayOfString2", "ArrayOfItem2");
    }
}
