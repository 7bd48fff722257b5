package dev.sharpxml.itests.server;

import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.enterprise.inject.spi.CDIProvider;
import org.apache.catalina.Container;
import org.apache.catalina.Context;
import org.apache.catalina.Host;
import org.jboss.weld.AbstractCDI;
import org.jboss.weld.environment.servlet.WeldServletLifecycle;

/**
 * Answers {@code CDI.current()} as an application server does: with the beans of the WAR that the thread belongs to.
 * Weld's own provider knows of only one WAR.
 */
final class PerWarCdi implements CDIProvider {
    private final Host host;

    PerWarCdi(Host host) {
        this.host = host;
    }

    @Override
    public CDI<Object> getCDI() {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        for (Container child : host.findChildren()) {
            if (child instanceof Context war
                    && war.getLoader() != null
                    && war.getLoader().getClassLoader() == loader
                    && war.getServletContext().getAttribute(WeldServletLifecycle.BEAN_MANAGER_ATTRIBUTE_NAME)
                            instanceof BeanManager manager) {
                return new AbstractCDI<>() {
                    @Override
                    public BeanManager getBeanManager() {
                        return manager;
                    }
                };
            }
        }
        throw new IllegalStateException("This thread belongs to no WAR that has beans.");
    }
}
