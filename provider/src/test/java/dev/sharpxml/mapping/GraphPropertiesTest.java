package dev.sharpxml.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSchemas;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.annotation.XmlAttribute;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlRoot;
import dev.sharpxml.annotation.XmlText;
import dev.sharpxml.annotation.XmlType;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class GraphPropertiesTest {

    private static final String SEED = "20260314";
    private static final List<XmlSerializerNamespaces> PREFIXES = List.of(
            XmlSerializerNamespaces.defaults(),
            XmlSerializerNamespaces.none(),
            XmlSerializerNamespaces.of("q1", "urn:branches").with("d2p1", "urn:trees"),
            XmlSerializerNamespaces.of("", "urn:trees"));
    private static final List<XmlWriterSettings> LAYOUTS = List.of(
            XmlWriterSettings.defaults(),
            XmlWriterSettings.compact(),
            XmlWriterSettings.builder()
                    .encoding(StandardCharsets.UTF_16)
                    .newLineOnAttributes(true)
                    .build(),
            XmlWriterSettings.builder()
                    .encoding(StandardCharsets.US_ASCII)
                    .newLineChars("\r\n")
                    .build());

    sealed interface Item {}

    record Leaf(
            @XmlAttribute(namespace = "urn:marks") int weight,
            @XmlText String label) implements Item {}

    @XmlType(namespace = "urn:branches")
    record Branch(
            @XmlAttribute String name,
            @XmlElement(nullable = true) Item first,
            List<Item> wrapped,
            @XmlElement(value = "Flat", namespace = "") List<Item> flat,
            Map<String, Item> named,
            Object anything)
            implements Item {}

    record Mixed(
            @XmlElement(type = Leaf.class) @XmlElement(type = Branch.class) @XmlElement(type = long.class)
            List<Object> parts)
            implements Item {}

    @XmlRoot(namespace = "urn:trees")
    record Tree(Item root) {}

    @Property(seed = SEED, tries = 1_000)
    void aGraphSurvivesUnderAnyLayoutAndPrefixes(
            @ForAll("trees") Tree tree, @ForAll("serializers") XmlSerializer<Tree> serializer) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        serializer.serialize(tree, out);

        assertThat(serializer.deserialize(new ByteArrayInputStream(out.toByteArray())))
                .isEqualTo(tree);
    }

    /** Each reads strictly, and validates against its own schema. */
    @Provide
    Arbitrary<XmlSerializer<Tree>> serializers() {
        List<XmlSerializer<Tree>> serializers = new ArrayList<>();
        for (XmlSerializerNamespaces prefixes : PREFIXES) {
            XmlSerializer<Tree> trees = XmlSerializerFactory.builder()
                    .defaultNamespace("urn:default")
                    .namespaces(prefixes)
                    .build()
                    .serializer(Tree.class);
            XmlReaderSettings validating = XmlReaderSettings.builder()
                    .strict(true)
                    .schema(XmlSchemas.of(trees).compile())
                    .build();
            LAYOUTS.forEach(layout ->
                    serializers.add(trees.withReaderSettings(validating).withWriterSettings(layout)));
        }
        return Arbitraries.of(serializers);
    }

    @Provide
    Arbitrary<Tree> trees() {
        return items(3).map(Tree::new);
    }

    private static Arbitrary<Item> items(int depth) {
        Arbitrary<String> texts = Arbitraries.strings()
                .withChars("ab <&\"\r\n\té€")
                .ofMinLength(1)
                .ofMaxLength(6);
        Arbitrary<Item> leaves = Combinators.combine(Arbitraries.integers(), texts.injectNull(0.2))
                .as(Leaf::new);
        if (depth == 0) {
            return leaves;
        }
        Arbitrary<Item> smaller = items(depth - 1);
        Arbitrary<Item> branches = Combinators.combine(
                        texts.injectNull(0.2),
                        smaller.injectNull(0.2),
                        smaller.injectNull(0.2).list().ofMaxSize(2).injectNull(0.2),
                        smaller.list().ofMaxSize(2),
                        Arbitraries.maps(texts, smaller).ofMaxSize(2),
                        Arbitraries.<Object>oneOf(texts, Arbitraries.longs(), smaller)
                                .injectNull(0.2))
                .as(Branch::new);
        Arbitrary<Item> mixed = Arbitraries.<Object>oneOf(leaves, branches, Arbitraries.longs())
                .list()
                .ofMaxSize(2)
                .map(Mixed::new);
        return Arbitraries.oneOf(leaves, branches, mixed).withoutEdgeCases();
    }
}
