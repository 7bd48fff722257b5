package dev.sharpxml.like;

import static dev.sharpxml.testing.Mappings.plain;
import static dev.sharpxml.testing.Mappings.plainFactory;

import dev.sharpxml.DotNet;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.XmlWriterSettings;

/** Serializers that are like one .NET. */
final class Like {
    private Like() {}

    /** With that .NET's own settings. */
    static <T> XmlSerializer<T> like(DotNet dotNet, Class<T> type) {
        return XmlSerializerFactory.builder()
                .like(dotNet)
                .namespaces(XmlSerializerNamespaces.none())
                .build()
                .serializer(type);
    }

    /** On one line, with no declaration and no prefixes of its own. */
    static XmlSerializerFactory plainlyLike(DotNet dotNet) {
        return plainFactory().like(dotNet).build();
    }

    static <T> XmlSerializer<T> inDialect(DotNet dialect, Class<T> type) {
        return plain(type)
                .withWriterSettings(
                        XmlWriterSettings.compact().toBuilder().dialect(dialect).build());
    }
}
