package dev.sharpxml.cdi;

import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.inject.spi.AfterBeanDiscovery;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The first moment at which an application's EJBs can be called, and at which a failure still stops its deployment. */
final class StartEvents {

    private StartEvents() {}

    /**
     * Runs {@code action} as each WAR starts, or if there is none, as the application does. A module's event reaches only
     * that module's observers, and Liberty fires that of an EJB jar before its EJBs start.
     */
    static void observe(AfterBeanDiscovery discovery, Collection<Class<?>> discovered, Runnable action) {
        Map<ClassLoader, Class<?>> samples = new HashMap<>();
        discovered.forEach(type -> samples.putIfAbsent(type.getClassLoader(), type));
        List<Class<?>> inWars = samples.values().stream()
                .filter(type -> String.valueOf(ArchiveScanner.rootOf(type)).contains("WEB-INF/"))
                .toList();
        for (Class<?> owner : inWars.isEmpty() ? List.of(StartEvents.class) : inWars) {
            discovery
                    .addObserverMethod()
                    .beanClass(owner)
                    .observedType(Object.class)
                    .addQualifier(Initialized.Literal.APPLICATION)
                    .priority(0)
                    .notifyWith(context -> {
                        if (inWars.isEmpty() || isServletContext(context.getEvent())) {
                            action.run();
                        }
                    });
        }
    }

    /** By name, because the application may not have the servlet API. */
    private static boolean isServletContext(Object event) {
        try {
            return Class.forName(
                            "jakarta.servlet.ServletContext",
                            false,
                            event.getClass().getClassLoader())
                    .isInstance(event);
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }
}
