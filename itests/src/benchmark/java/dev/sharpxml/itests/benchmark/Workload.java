package dev.sharpxml.itests.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.itests.benchmark.model.Ledger;
import dev.sharpxml.itests.benchmark.model.Samples;
import java.util.function.Function;
import javax.xml.namespace.QName;

/** A document that is timed: its object, and the XML that every contender reads. */
public enum Workload {
    ORDER(Samples::order),
    LIST(Samples::shipments),
    RECORDS(Samples::manifest),
    SUBTYPES(Samples::ledger),
    NUMBERS(Samples::track);

    final Object value;

    Workload(Function<Samples, Object> sample) {
        value = sample.apply(new Samples());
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
