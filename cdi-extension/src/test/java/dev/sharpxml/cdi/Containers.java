package dev.sharpxml.cdi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.sharpxml.XmlMappingException;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlSerializerNamespaces;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Default;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.se.SeContainer;
import jakarta.enterprise.inject.se.SeContainerInitializer;
import jakarta.enterprise.inject.spi.DeploymentException;
import jakarta.enterprise.util.AnnotationLiteral;
import java.lang.annotation.Annotation;
import java.util.List;

/** Weld SE containers of chosen classes, and the model that the tests map. */
final class Containers {

    static final Person ADA = new Person("Ada", 36);

    private Containers() {}

    record Person(String name, int age) {}

    static class Unmappable {
        public Thread worker;
    }

    /** Writes one line with no declarations, so that a test can spell out a whole document. */
    @Dependent
    static class Terse {
        @Produces
        XmlWriterSettings settings = XmlWriterSettings.compact();

        @Produces
        XmlSerializerNamespaces namespaces = XmlSerializerNamespaces.none();
    }

    private static final class ProfileLiteral extends AnnotationLiteral<XmlProfile> implements XmlProfile {
        private final String value;

        ProfileLiteral(String value) {
            this.value = value;
        }

        @Override
        public String value() {
            return value;
        }
    }

    static XmlProfile profile(String name) {
        return new ProfileLiteral(name);
    }

    static SeContainer start(Class<?>... classes) {
        return SeContainerInitializer.newInstance()
                .disableDiscovery()
                .addExtensions(new XmlSerializerExtension())
                .addBeanClasses(classes)
                .initialize();
    }

    /** The problems that fail the deployment of {@code classes}. */
    static List<String> problemsOf(Class<?>... classes) {
        Throwable failure = catchThrowable(() -> start(classes).close());
        assertThat(failure).isInstanceOf(DeploymentException.class).hasCauseInstanceOf(XmlMappingException.class);
        List<String> problems = ((XmlMappingException) failure.getCause()).problems();
        assertThat(failure.getMessage()).contains(problems);
        return problems;
    }

    static String xml(SeContainer container) {
        return written(container, Default.Literal.INSTANCE);
    }

    static String xml(SeContainer container, String profile) {
        return written(container, profile(profile));
    }

    private static String written(SeContainer container, Annotation qualifier) {
        return container
                .select(XmlSerializerFactory.class, qualifier)
                .get()
                .serializer(Person.class)
                .toXml(ADA);
    }
}
