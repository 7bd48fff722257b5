package dev.sharpxml.itests.annotations;

import jakarta.ws.rs.ApplicationPath;
import jakarta.ws.rs.core.Application;
import java.util.Set;

/** Jersey finds no implementation of an annotated interface by itself. */
@ApplicationPath("api")
public class Listed extends Application {
    @Override
    public Set<Class<?>> getClasses() {
        return Set.of(Directory.Implementation.class, Overrides.class, Described.class, Parcels.class);
    }
}
