package dev.sharpxml.itests.quarkus;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.itests.support.Http;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A Quarkus application with the CDI extension, beside Jackson. */
class WithExtensionIT {
    private static final String CURRENT = "<Account><Login>ann</Login></Account>";
    private static final String OLD = "<User Login=\"ann\" />";

    @RegisterExtension
    static final QuarkusApplication APPLICATION = new QuarkusApplication("with-extension");

    private final Http http = APPLICATION.http();

    @ParameterizedTest
    @ValueSource(strings = {"accounts", "accounts/serializer", "accounts/factory", "accounts/instance"})
    void mixInsAndProducersHoldForRestAndForInjection(String path) {
        assertThat(http.get(path).text()).isEqualTo(CURRENT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"users", "users/response", "users/serializer"})
    void soDoesAProfile(String path) {
        assertThat(http.get(path).text()).isEqualTo(OLD);
    }

    @Test
    void aProfileHoldsForRequestsAndEvents() {
        assertThat(http.post("users", "<User Login='bob'/>").text()).isEqualTo("<User Login=\"bob\" />");
        assertThat(http.get("users/events").text()).isEqualTo(("data:" + OLD + "\n\n").repeat(2));
    }

    @Test
    void aSerializerOfAGenericTypeIsInjected() {
        assertThat(http.get("accounts/list").text()).isEqualTo("<ArrayOfAccount>" + CURRENT + "</ArrayOfAccount>");
    }

    @Test
    void aProfileMayBeAFactoryOrADotNet() {
        assertThat(http.get("accounts/own").xml()).isEqualTo("<Account><login>ann</login></Account>");
        assertThat(http.get("accounts/nobody").text()).contains("nil=\"true\"");
        assertThat(http.get("accounts/name").text()).isEqualTo("<string>ann</string>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"*/*", APPLICATION_JSON, Http.BROWSER})
    void jsonIsStillWrittenByJacksonWithItsViews(String accept) {
        assertThat(http.get("json", accept).text()).isEqualTo("{\"shown\":1}");
        assertThat(http.get("json/response", accept).text()).isEqualTo("{\"shown\":1,\"hidden\":2}");
    }

    @Test
    void aMistakeStopsTheStart() throws IOException {
        var application = new QuarkusApplication("with-extension", "-Dmember=misspelt");
        try {
            assertThat(application.start()).isFalse();
            assertThat(application.log()).contains("The application cannot be mapped", "misspelt");
        } finally {
            application.stop();
        }
    }
}
