package dev.sharpxml.cdi;

import jakarta.enterprise.inject.spi.BeanManager;
import java.lang.System.Logger.Level;
import java.lang.reflect.Field;

/**
 * Weld keeps in a static field the last application that listed a build compatible extension, even one that it skips, as
 * it does ours for Quarkus. That would keep the application's class loader alive after it is undeployed.
 */
final class WeldBuildServices {

    private static final String HOLDER = "org.jboss.weld.lite.extension.translator.BuildServicesImpl";

    private WeldBuildServices() {}

    /** Clears the field if it holds the application of {@code manager}, and not one that is being deployed. */
    static void forget(BeanManager manager) {
        try {
            Field holder = Class.forName(HOLDER, false, manager.getClass().getClassLoader())
                    .getDeclaredField("ANN_FACTORY_IMPL_INSTANCE");
            holder.setAccessible(true);
            Object held = holder.get(null);
            if (held != null) {
                Field heldManager = held.getClass().getDeclaredField("bm");
                heldManager.setAccessible(true);
                if (containerOf(heldManager.get(held)).equals(containerOf(manager))) {
                    holder.set(null, null);
                }
            }
        } catch (ReflectiveOperationException | RuntimeException | LinkageError otherContainerOrVersion) {
            System.getLogger(WeldBuildServices.class.getPackageName())
                    .log(Level.DEBUG, "Weld's build services are left as they are", otherContainerOrVersion);
        }
    }

    private static Object containerOf(Object proxy) throws ReflectiveOperationException {
        Object manager = proxy.getClass().getMethod("delegate").invoke(proxy);
        return manager.getClass().getMethod("getContextId").invoke(manager);
    }
}
