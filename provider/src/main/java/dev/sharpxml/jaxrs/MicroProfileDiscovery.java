package dev.sharpxml.jaxrs;

import org.eclipse.microprofile.rest.client.RestClientBuilder;
import org.eclipse.microprofile.rest.client.spi.RestClientListener;

/** Holds the one class that needs MicroProfile, which must be public to the service loader and to nobody else. */
final class MicroProfileDiscovery {

    private MicroProfileDiscovery() {}

    /** Tells {@link ClientBinder} a client's interface. An invoked method knows only the one that declares it. */
    public static final class Listener implements RestClientListener {

        /** Called by the runtime. */
        public Listener() {}

        @Override
        public void onNewClient(Class<?> serviceInterface, RestClientBuilder builder) {
            builder.property(ClientBinder.CLIENT_INTERFACE, serviceInterface);
        }
    }
}
