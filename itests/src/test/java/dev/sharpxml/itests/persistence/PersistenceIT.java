package dev.sharpxml.itests.persistence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.itests.support.FullServerOnly;
import dev.sharpxml.itests.support.Http;
import dev.sharpxml.itests.support.Reply;
import dev.sharpxml.itests.support.ServerKind;
import dev.sharpxml.itests.support.ServerLog;
import dev.sharpxml.itests.support.Wars;
import org.h2.jdbcx.JdbcDataSource;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Entities with lazy members, on the server's own JPA provider: Hibernate on WildFly, else EclipseLink. */
@ArquillianTest
@FullServerOnly
class PersistenceIT {
    private static final String WEB_XML = """
            <web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
              <data-source>
                <name>java:app/jdbc/library</name>
                <class-name>org.h2.jdbcx.JdbcDataSource</class-name>
                <url>jdbc:h2:mem:library;DB_CLOSE_DELAY=-1</url>
              </data-source>
            </web-app>""";

    private static final String PERSISTENCE_XML = """
            <persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
              <persistence-unit name="library">
                <jta-data-source>java:app/jdbc/library</jta-data-source>
                <shared-cache-mode>NONE</shared-cache-mode>
                <properties>
                  <property name="jakarta.persistence.schema-generation.database.action" value="create"/>
                </properties>
              </persistence-unit>
            </persistence>""";

    private static final String AUTHOR = "<Author><Id>1</Id><Name>Ann</Name></Author>";
    private static final String POET = "<Id>2</Id><Name>Ann</Name><Metre>free</Metre>";
    private static final String REST =
            "<Tags><string>old</string></Tags><Printed>2026-03-14T12:00:00+00:00</Printed></Book>";

    private static boolean filled;

    private final Http api = Http.api("persistence");

    @Deployment(testable = false)
    static WebArchive war() {
        return Wars.of("persistence", Author.class, Poet.class, Book.class, Library.class)
                .addAsLibrary(Wars.jarOf(JdbcDataSource.class))
                .setWebXML(new StringAsset(WEB_XML))
                .addAsResource(new StringAsset(PERSISTENCE_XML), "META-INF/persistence.xml");
    }

    @BeforeEach
    void fill() {
        if (!filled) {
            assertThat(api.post("library", "").status()).isEqualTo(204);
            filled = true;
        }
    }

    @Test
    void aLazyMemberIsWrittenAsWhatItStandsFor() {
        assertThat(api.get("library/1").xml()).isEqualTo("<Book><Id>1</Id>" + AUTHOR + REST);
        assertThat(api.get("library/2").xml())
                .isEqualTo("<Book><Id>2</Id><Author xsi:type=\"Poet\">" + POET + "</Author>" + REST);
    }

    @Test
    void soIsAProxyAtTheRoot() {
        assertThat(api.get("library/1/author").xml()).isEqualTo(AUTHOR);
        assertThat(api.get("library/1/response").xml()).isEqualTo(AUTHOR);
        assertThat(api.get("library/1/list").xml()).isEqualTo("<ArrayOfAuthor>" + AUTHOR + "</ArrayOfAuthor>");
        assertThat(api.get("library/2/response").xml()).isEqualTo("<Poet>" + POET + "</Poet>");
    }

    @Test
    void aMemberThatWasNotLoadedIsLoadedLateOrIsAnErrorWithItsPath() {
        var log = new ServerLog();
        Reply reply = api.get("library/1/unloaded");
        if (ServerKind.current() == ServerKind.WILDFLY) {
            reply.problem(500);
            log.awaitText("Cannot write /Book/Author");
        } else {
            assertThat(reply.xml()).isEqualTo("<Book><Id>1</Id>" + AUTHOR + REST);
        }
    }
}
