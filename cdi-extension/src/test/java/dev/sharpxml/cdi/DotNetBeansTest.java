package dev.sharpxml.cdi;

import static dev.sharpxml.cdi.Containers.problemsOf;
import static dev.sharpxml.cdi.Containers.profile;
import static dev.sharpxml.cdi.Containers.start;
import static dev.sharpxml.cdi.Containers.xml;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.DotNet;
import dev.sharpxml.XmlReaderSettings;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlWriterSettings;
import dev.sharpxml.cdi.Containers.Person;
import dev.sharpxml.jaxrs.XmlProfile;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.se.SeContainer;
import org.junit.jupiter.api.Test;

/** A producer of a {@link DotNet}, for the application or for one profile. */
class DotNetBeansTest {

    @Dependent
    static class Framework {
        @Produces
        DotNet like = DotNet.FRAMEWORK;
    }

    @Dependent
    static class Current {
        @Produces
        DotNet like = DotNet.CURRENT;
    }

    interface Other {
        @Dependent
        class Current {
            @Produces
            DotNet like = DotNet.CURRENT;
        }
    }

    @Dependent
    static class WebProfile {
        @Produces
        @XmlProfile("web")
        DotNet like = DotNet.ASP_NET_CORE;
    }

    @Dependent
    static class Tabs {
        @Produces
        XmlWriterSettings settings =
                XmlWriterSettings.builder().indentChars("\t").build();
    }

    @Dependent
    static class Small {
        @Produces
        XmlReaderSettings settings =
                XmlReaderSettings.builder().maxDocumentSize(100).build();
    }

    @Test
    void holdsForTheApplication() {
        try (SeContainer container = start(Framework.class)) {
            assertThat(xml(container)).contains("\r\n  <Name>Ada</Name>\r\n");
        }
    }

    @Test
    void settingsBesideItChangeOnlyWhatTheySet() {
        try (SeContainer container = start(Framework.class, Tabs.class)) {
            assertThat(xml(container)).contains("\r\n\t<Name>Ada</Name>\r\n");
        }
    }

    @Test
    void holdsForOneProfileAndKeepsTheApplicationsLimits() {
        try (SeContainer container = start(Framework.class, WebProfile.class, Small.class)) {
            XmlSerializerFactory web =
                    container.select(XmlSerializerFactory.class, profile("web")).get();

            assertThat(xml(container)).startsWith("<?xml");
            assertThat(xml(container, "web")).startsWith("<Person ").doesNotContain("\n");
            assertThat(web.serializer(Person.class).readerSettings().maxDocumentSize())
                    .isEqualTo(100);
        }
    }

    @Test
    void twoOfOneNameAreNamedInFull() {
        assertThat(problemsOf(Current.class, Other.Current.class))
                .singleElement()
                .asString()
                .startsWith(Current.class.getName() + ".like and " + Other.Current.class.getName() + ".like: ");
    }

    @Test
    void twoAreAMistake() {
        assertThat(problemsOf(Framework.class, Current.class))
                .singleElement()
                .asString()
                .startsWith("Current.like and Framework.like: each gives the DotNet of the unnamed profile");
    }
}
