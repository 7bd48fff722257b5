package dev.sharpxml.jaxrs;

import dev.sharpxml.XmlSerializerFactory;
import java.lang.System.Logger.Level;
import org.jspecify.annotations.Nullable;

/** The factories that a container defines. It keeps CDI's classes, which may be absent, out of the rest of the code. */
interface FactorySource {

    FactorySource NONE = profile -> null;

    /** The factory of {@code profile}, or the unnamed one for null; null if there is no such factory. */
    @Nullable
    XmlSerializerFactory find(@Nullable String profile);

    /** Whether the application has asked for deployment checks, by including the CDI extension. */
    default boolean checksDeployment() {
        return false;
    }

    /** Call while the application starts: the thread that completes a response may not know its CDI container. */
    static FactorySource cdi() {
        try {
            return CdiFactories.current();
        } catch (LinkageError | RuntimeException noCdi) {
            System.getLogger(FactorySource.class.getPackageName())
                    .log(Level.DEBUG, "No CDI container to take an XmlSerializerFactory from", noCdi);
            return NONE;
        }
    }
}
