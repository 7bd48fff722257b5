package dev.sharpxml.itests.benchmark.model;

import dev.sharpxml.XmlAttributeOverrides;
import dev.sharpxml.XmlAttributes;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.annotation.XmlNaming;
import java.lang.reflect.Field;

/** SharpXml's view of the models. They carry the peers' annotations, which have the same names, so this is apart. */
public final class Mappings {

    private Mappings() {}

    public static XmlSerializerFactory factory(XmlSerializerNamespaces namespaces) {
        XmlAttributes attribute = XmlAttributes.builder().attribute().build();
        XmlAttributes inBooks =
                XmlAttributes.builder().type().namespace(Ledger.BOOKS).build();
        XmlAttributeOverrides.Builder overrides = XmlAttributeOverrides.builder()
                .add(
                        Article.class,
                        "paragraph",
                        XmlAttributes.builder().element().build())
                .add(Stock.class, "row", XmlAttributes.builder().element().build())
                .add(Directory.class, "entry", XmlAttributes.builder().element().build())
                .add(Order.class, "id", attribute)
                .add(Line.class, "number", attribute)
                .add(Shipments.class, "items", XmlAttributes.builder().array().build())
                .add(Shipments.Shipment.class, "id", attribute)
                .add(Shipments.Parcel.class, "code", attribute)
                .add(Track.class, "fixes", XmlAttributes.builder().array().build())
                .add(
                        Ledger.class,
                        XmlAttributes.builder().root().namespace(Ledger.BOOKS).build())
                .add(Ledger.class, "payment", XmlAttributes.builder().element().build())
                .add(Ledger.Payment.class, inBooks)
                .add(Ledger.Card.class, inBooks)
                .add(Ledger.Transfer.class, inBooks)
                .add(Ledger.Voucher.class, inBooks)
                .add(
                        Ledger.Party.class,
                        XmlAttributes.builder().type().namespace(Ledger.PARTIES).build());
        for (Field field : Stock.Row.class.getFields()) {
            overrides.add(Stock.Row.class, field.getName(), attribute);
        }
        return XmlSerializerFactory.builder()
                .overrides(overrides.build())
                .include(Ledger.Card.class, Ledger.Transfer.class, Ledger.Voucher.class)
                .naming(XmlNaming.Style.AS_DECLARED)
                .namespaces(namespaces)
                .writerSettings(XmlWriterSettings.builder().indent(false).build())
                .build();
    }
}
