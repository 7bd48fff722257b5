package dev.sharpxml.cdi;

import jakarta.enterprise.context.spi.CreationalContext;
import jakarta.enterprise.inject.Default;
import jakarta.enterprise.inject.spi.Annotated;
import jakarta.enterprise.inject.spi.Bean;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.InjectionPoint;
import java.lang.annotation.Annotation;
import java.lang.reflect.Member;
import java.lang.reflect.Type;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Asks a container where a synthetic bean is being injected, by posing as a field of the type {@link InjectionPoint}.
 * Looking that type up through an {@code Instance} is shorter, but OpenWebBeans then describes the look-up itself.
 */
final class CurrentInjectionPoint implements InjectionPoint {

    private CurrentInjectionPoint() {}

    /** Null for a bean that is being looked up, and not injected. */
    static @Nullable InjectionPoint of(BeanManager manager, CreationalContext<?> context) {
        try {
            return (InjectionPoint) manager.getInjectableReference(new CurrentInjectionPoint(), context);
        } catch (RuntimeException none) {
            return null;
        }
    }

    @Override
    public Type getType() {
        return InjectionPoint.class;
    }

    @Override
    public Set<Annotation> getQualifiers() {
        return Set.of(Default.Literal.INSTANCE);
    }

    @Override
    public @Nullable Bean<?> getBean() {
        return null;
    }

    @Override
    public @Nullable Member getMember() {
        return null;
    }

    @Override
    public @Nullable Annotated getAnnotated() {
        return null;
    }

    @Override
    public boolean isDelegate() {
        return false;
    }

    @Override
    public boolean isTransient() {
        return false;
    }
}
