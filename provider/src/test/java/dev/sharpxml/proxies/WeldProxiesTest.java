package dev.sharpxml.proxies;

import static dev.sharpxml.testing.Mappings.plain;
import static dev.sharpxml.testing.Mappings.plainFactory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.sharpxml.XDocSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlWriteException;
import dev.sharpxml.annotation.XmlInclude;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.se.SeContainer;
import jakarta.enterprise.inject.se.SeContainerInitializer;
import jakarta.enterprise.inject.spi.InterceptionFactory;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InterceptorBinding;
import jakarta.interceptor.InvocationContext;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The client proxies and intercepted subclasses of a real Weld container. */
class WeldProxiesTest {

    private static SeContainer container;

    private final XmlSerializerFactory factory = plainFactory().build();
    private final XDocSerializer conventions = XDocSerializer.create(Locale.ROOT, factory);

    @InterceptorBinding
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Traced {}

    @Traced
    @Interceptor
    @Priority(1)
    public static class Tracer {
        @AroundInvoke
        Object trace(InvocationContext call) throws Exception {
            return call.proceed();
        }
    }

    @Traced
    @ApplicationScoped
    public static class Settings {
        private String region;

        @PostConstruct
        void load() {
            region = "north";
        }

        public String getRegion() {
            return region;
        }

        public void setRegion(String region) {
            this.region = region;
        }
    }

    @RequestScoped
    public static class Visit {}

    @XmlInclude(Circle.class)
    public interface Shape {}

    public static class Circle implements Shape {
        public int radius;
    }

    public static class Counter {
        public int count;
    }

    @Traced
    public static class Wrapped {
        public int count;

        public void run() {}
    }

    @Dependent
    public static class Producers {
        @Produces
        @ApplicationScoped
        Shape shape() {
            Circle circle = new Circle();
            circle.radius = 2;
            return circle;
        }

        @Produces
        @ApplicationScoped
        Counter counter() {
            Counter counter = new Counter();
            counter.count = 7;
            return counter;
        }

        @Produces
        Wrapped wrapped(InterceptionFactory<Wrapped> interception) {
            Wrapped wrapped = new Wrapped();
            wrapped.count = 5;
            return interception.createInterceptedInstance(wrapped);
        }
    }

    record Status(Settings settings, Shape shape, List<Counter> counters, Object any, Visit visit) {}

    @BeforeAll
    static void start() {
        container = SeContainerInitializer.newInstance()
                .disableDiscovery()
                .addBeanClasses(Tracer.class, Settings.class, Visit.class, Producers.class)
                .initialize();
    }

    @AfterAll
    static void stop() {
        container.close();
    }

    private static <T> T bean(Class<T> type) {
        T bean = container.select(type).get();
        assertThat(bean.getClass()).isNotEqualTo(type);
        return bean;
    }

    private static Status status() {
        return new Status(bean(Settings.class), bean(Shape.class), List.of(bean(Counter.class)), null, null);
    }

    @Test
    void membersAndItemsHaveTheTargetsValues() {
        assertThat(plain(Status.class).toXml(status()))
                .contains("<Settings><Region>north</Region></Settings>")
                .containsPattern("<Shape [^>]*type=\"Circle\"[^>]*><Radius>2</Radius></Shape>")
                .contains("<Counters><Counter><Count>7</Count></Counter></Counters>");
    }

    @Test
    void anObjectMemberNamesTheClassThatAProxyStandsFor() {
        assertThat(plain(Status.class).toXml(new Status(null, null, null, bean(Counter.class), null)))
                .containsPattern("<Any [^>]*type=\"Counter\"[^>]*><Count>7</Count></Any>");
    }

    @Test
    void aProxysClassHasTheSerializerOfWhatItStandsFor() {
        for (Class<?> type : List.of(Settings.class, Shape.class, Counter.class, Wrapped.class)) {
            assertThat(factory.serializer(bean(type).getClass())).isSameAs(factory.serializer(type));
        }
    }

    @Test
    void anInstanceThatWasWrappedForInterceptionHasItsValues() {
        assertThat(plain(Wrapped.class).toXml(bean(Wrapped.class))).isEqualTo("<Wrapped><Count>5</Count></Wrapped>");
    }

    @Test
    void conventionModeWritesTheTargets() {
        assertThat(conventions.toXml(bean(Counter.class))).isEqualTo("<Counter><Count>7</Count></Counter>");
        assertThat(conventions.toXml(List.of(bean(Shape.class))))
                .isEqualTo("<Circles><Circle><Radius>2</Radius></Circle></Circles>");
        assertThat(conventions.toXml(status()))
                .isEqualTo("<Status><Settings><Region>north</Region></Settings><Shape><Radius>2</Radius></Shape>"
                        + "<Counters><Counter><Count>7</Count></Counter></Counters></Status>");
    }

    @Test
    void aBeanWhoseContextIsNotActiveIsAnErrorWithItsPath() {
        Status status = new Status(null, null, null, null, bean(Visit.class));

        assertThatExceptionOfType(XmlWriteException.class)
                .isThrownBy(() -> plain(Status.class).toXml(status))
                .withMessageStartingWith("Cannot write /Status/Visit: the Visit behind this proxy cannot be loaded");
    }
}
