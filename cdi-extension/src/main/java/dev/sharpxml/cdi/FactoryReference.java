package dev.sharpxml.cdi;

import dev.sharpxml.XmlSerializerFactory;
import jakarta.enterprise.inject.spi.CDI;
import java.io.Serializable;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a passivated bean keeps of an injected factory or serializer: enough to ask the container for it again. It holds
 * no bean manager, whose class an application may be unable to load.
 *
 * @param profile null for the unnamed one
 */
record FactoryReference(@Nullable String profile, int fingerprint)
        implements Supplier<XmlSerializerFactory>, Serializable {

    @Override
    public XmlSerializerFactory get() {
        Factories factories =
                CDI.current().select(ApplicationFactories.class).get().withFingerprint(fingerprint);
        return factories.profiles().stream()
                .filter(known -> Objects.equals(known.name(), profile))
                .findFirst()
                .map(factories::of)
                .orElseThrow(() -> Factories.unknown(profile));
    }
}
