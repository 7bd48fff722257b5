package dev.sharpxml.itests.cdi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.itests.model.OldTownXml;
import dev.sharpxml.itests.model.Town;
import dev.sharpxml.itests.support.Http;
import dev.sharpxml.itests.support.Wars;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;

/** What CDI's scopes do to beans: proxies and passivation. */
@ArquillianTest
class ScopesIT {
    private static final String HEALTH = "<Health><State>up</State></Health>";

    private final Http api = Http.api("scopes");

    @Deployment(testable = false)
    static WebArchive war() {
        return Wars.of("scopes", Town.class, OldTownXml.class, Sessions.class);
    }

    @Test
    void aProxyIsWrittenAsItsBean() {
        assertThat(api.get("sessions/declared").xml()).isEqualTo(HEALTH);
        assertThat(api.get("sessions/response").xml()).isEqualTo(HEALTH);
        assertThat(api.get("sessions/list").xml()).isEqualTo("<ArrayOfHealth>" + HEALTH + "</ArrayOfHealth>");
    }

    @Test
    void whatIsInjectedSurvivesPassivationWithItsProfile() {
        assertThat(api.get("sessions/serializer").xml()).isEqualTo("<ArrayOfTown>" + OldTownXml.ULM + "</ArrayOfTown>");
        assertThat(api.get("sessions/factory").xml()).isEqualTo(OldTownXml.ULM);
    }
}
