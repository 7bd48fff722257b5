package dev.sharpxml.jaxrs;

import jakarta.annotation.Priority;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;

/**
 * What the runtimes instantiate, which must be public to them and to nobody else.
 *
 * <p>The features are found in {@code META-INF/services}. A runtime keeps only the first provider of each class, and may
 * discover before the application registers, so they add classes of their own that rank below the application's.
 */
final class Discovery {

    static final int BELOW_THE_APPLICATION = Priorities.USER + 1000;

    private Discovery() {}

    /** Found by Jersey, and by RESTEasy's server. */
    public static sealed class Everywhere implements Feature {

        /** Called by the runtime. */
        public Everywhere() {}

        @Override
        public boolean configure(FeatureContext context) {
            Configuration configuration = context.getConfiguration();
            if (configuration.isRegistered(XmlSerializerFeature.class) || configuration.isRegistered(Reader.class)) {
                return false;
            }
            Serializers serializers = Serializers.discovered();
            XmlSerializerFeature.addSupport(context, serializers);
            context.register(new Reader(serializers), BELOW_THE_APPLICATION);
            context.register(new Writer(serializers), BELOW_THE_APPLICATION);
            return true;
        }
    }

    /** Found by RESTEasy's client, which reads only the list of providers. */
    @ConstrainedTo(RuntimeType.CLIENT)
    public static final class InClient extends Everywhere {

        /** Called by the runtime. */
        public InClient() {}
    }

    /** Registered by class, because Jersey's client injects nothing into an instance. */
    public static final class Binder extends ClientBinder {

        /** Called by the runtime. */
        public Binder() {}
    }

    // Jersey ranks readers and writers by this annotation alone.
    @Priority(BELOW_THE_APPLICATION)
    static final class Reader extends XmlSerializerReader {
        Reader(Serializers serializers) {
            super(serializers);
        }
    }

    @Priority(BELOW_THE_APPLICATION)
    static final class Writer extends XmlSerializerWriter {
        Writer(Serializers serializers) {
            super(serializers);
        }
    }
}
