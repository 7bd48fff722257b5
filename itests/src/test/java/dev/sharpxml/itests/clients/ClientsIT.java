package dev.sharpxml.itests.clients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sharpxml.itests.model.Person;
import dev.sharpxml.itests.support.Http;
import dev.sharpxml.itests.support.Reply;
import dev.sharpxml.itests.support.ServerKind;
import dev.sharpxml.itests.support.Wars;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inside a server, its Jakarta REST client and MicroProfile Rest Client find SharpXml and the WAR's overrides. */
@ArquillianTest
class ClientsIT {
    private static final boolean HAS_MICROPROFILE = ServerKind.isFullServer();
    private static final String ANN = "<Person No=\"7\"><Name>Ann</Name></Person>";

    private final Http api = Http.api("clients");

    @Deployment(testable = false)
    static WebArchive war() {
        String url = "partner/mp-rest/url=" + Http.api("clients").uri("partner");
        WebArchive war = Wars.of("clients", Person.class, Partner.class, Outcomes.class, JakartaCaller.class);
        return HAS_MICROPROFILE
                ? war.addClasses(PartnerApi.class, LegacyApi.class, MicroProfileCaller.class)
                        .addAsResource(new StringAsset(url), "META-INF/microprofile-config.properties")
                : war;
    }

    @ParameterizedTest
    @ValueSource(strings = {"jakarta", "microprofile/injected", "microprofile/built"})
    void reads(String client) {
        assertThat(call(client, "later").text()).isEqualTo(Person.ANN.toString());
        assertThat(call(client, "person").text()).isEqualTo(Person.ANN.toString());
        assertThat(call(client, "people").text()).isEqualTo("2000 times Ann");
    }

    @ParameterizedTest
    @ValueSource(strings = {"jakarta", "microprofile/injected", "microprofile/built"})
    void writes(String client) {
        assertThat(call(client, "send").xml()).isEqualTo(ANN);
        assertThat(call(client, "send-list").xml()).isEqualTo("<ArrayOfPerson>" + ANN + "</ArrayOfPerson>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"jakarta", "microprofile/injected", "microprofile/built"})
    void aBadResponseIsAProcessingException(String client) {
        assertThat(call(client, "bad").text()).isEqualTo("ProcessingException at /Person/@No");
    }

    @ParameterizedTest
    @ValueSource(strings = {"microprofile/injected", "microprofile/built"})
    void annotationsOnAnInterfaceNameTheRootAndSelectAProfile(String client) {
        assertThat(call(client, "owner").text()).isEqualTo(Person.ANN.toString());
        assertThat(call(client, "send-named").xml()).isEqualTo("<Staff><Person No=\"7\" Name=\"Ann\" /></Staff>");
    }

    @Test
    void anInterfacesProfileCoversTheMethodsThatItInherits() {
        assertThat(call("microprofile/inherited", "read").text()).isEqualTo(Person.ANN.toString());
        assertThat(call("microprofile/inherited", "send").xml()).isEqualTo("<Person No=\"7\" Name=\"Ann\" />");
        assertThat(call("microprofile/built", "send").xml()).isEqualTo(ANN);
    }

    @Test
    void anEmptyResponseHasNoContentAmongItsCauses() {
        assertThat(call("jakarta", "causes/empty").text())
                .containsSubsequence("ProcessingException", "NoContentException", "XmlReadException");
        assertThat(call("jakarta", "causes/bad").text())
                .contains("XmlReadException")
                .doesNotContain("NoContent");
    }

    @Test
    void aBadResponseIsNotBlamedOnTheCallersOwnClient() {
        assertThat(api.get("jakarta/careless").status()).isEqualTo(500);
    }

    @Test
    void readsAStreamAfterTheCallHasReturned() {
        assertThat(call("jakarta", "stream").text()).isEqualTo("2000 times Ann");
    }

    @Test
    void followsTheCharsetOfAResponse() {
        assertThat(call("jakarta", "latin").text()).isEqualTo(new Person(7, "Zoë").toString());
    }

    @Test
    void anExplicitFactoryBeatsTheWarsBeans() {
        assertThat(call("jakarta", "send-explicit").xml())
                .isEqualTo("<Person xmlns=\"urn:explicit\"><Id>7</Id><Name>Ann</Name></Person>");
    }

    private Reply call(String client, String call) {
        assumeTrue(HAS_MICROPROFILE || client.equals("jakarta"), "The embedded runtime has no MicroProfile");
        return api.get(client + "/" + call);
    }
}
