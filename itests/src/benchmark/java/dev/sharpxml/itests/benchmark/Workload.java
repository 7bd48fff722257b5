package dev.sharpxml.itests.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.itests.benchmark.model.Ledger;
import dev.sharpxml.itests.benchmark.model.Mappings;
import dev.sharpxml.itests.benchmark.model.Samples;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import javax.xml.namespace.QName;

/** A document that is timed: its object, and the XML that every contender reads. */
public enum Workload {
    ORDER(Samples::order, 4, 4, 7_000),
    LIST(Samples::shipments, 1_750, 2, 1_800),
    RECORDS(Samples::manifest, 500, 2, 2_400),
    SUBTYPES(Samples::ledger, 1_000, 4, 5_000),
    NUMBERS(Samples::track, 1_000, 4, 4_800),
    ENTITIES(Samples::markup, 40),
    ATTRIBUTES(Samples::stock, 1_000),
    THREE_VALUES((samples, count) -> samples.threeValues(), 1),
    CHINESE(Samples::chinese, 60),
    BASE64(Samples::attachment, 75_000),
    SPARSE(Samples::directory, 400);

    final Object value;

    /** The value at about 1 KB and at about 1 MB, or else just as it is. */
    final List<Object> sizes;

    /** Each count is of the sample's repeated part. */
    Workload(BiFunction<Samples, Integer, Object> sample, int usual, int... counts) {
        value = sample.apply(new Samples(), usual);
        sizes = counts.length == 0
                ? List.of(value)
                : IntStream.of(counts)
                        .mapToObj(count -> sample.apply(new Samples(), count))
                        .toList();
    }

    XmlSerializerFactory factory() {
        return Mappings.factory(namespaces());
    }

    QName root() {
        return new QName(this == SUBTYPES ? Ledger.BOOKS : "", value.getClass().getSimpleName());
    }

    XmlSerializerNamespaces namespaces() {
        var usual = XmlSerializerNamespaces.defaults();
        return this == SUBTYPES ? usual.with("p", Ledger.PARTIES) : usual;
    }

    void assertWhole(Object copy, Contender maker) {
        assertThat(copy)
                .as("%s on %s", maker, this)
                .usingRecursiveComparison()
                .withStrictTypeChecking()
                .isEqualTo(value);
    }

    byte[] xml() throws Exception {
        return Contender.SHARPXML.bind(this).toBytes(value);
    }
}
