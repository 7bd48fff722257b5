package dev.sharpxml.itests.coexistence;

import static jakarta.ws.rs.core.MediaType.APPLICATION_XML;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sharpxml.itests.support.Http;
import dev.sharpxml.itests.support.Reply;
import dev.sharpxml.itests.support.Wars;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One application, deployed before and after the jars were added, gives the same answers. */
@ArquillianTest
class CoexistenceIT {
    private final Http before = Http.api("before");
    private final Http after = Http.api("after");

    @Deployment(name = "before", testable = false)
    static WebArchive before() {
        return Wars.withoutLibraries(Wars.of("before", Existing.class));
    }

    @Deployment(name = "after", testable = false)
    static WebArchive after() {
        return Wars.of("after", Existing.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jaxb                | application/xml                   | <invoice number="1"/>
            jaxb                | application/json                  | {"number":1}
            jaxb-list           | */*                               | <invoice number="1"/>
            jaxb-array          | */*                               | <invoice number="1"/>
            jaxb-element        | */*                               | <name>plain</name>
            source              | */*                               | <raw>text</raw>
            streaming-output    | */*                               | <raw>text</raw>
            undeclared          | application/json, text/plain, */* | {"name":"plain"}
            undeclared-list     | application/json                  | [{"name":"plain"}]
            undeclared-response | application/json                  | {"name":"plain"}
            """)
    void aResponseStaysAsItWas(String path, String accept, String expected) {
        assertSame(http -> http.get("existing/" + path, accept), expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jaxb         | application/xml  | <invoice number="5"/>                      | <invoice number="5"/>
            jaxb-list    | application/xml  | <invoices><invoice number="5"/></invoices> | <invoice number="5"/>
            string       | application/xml  | <not well formed                           | <not well formed
            bytes        | application/xml  | <not well formed                           | <not well formed
            input-stream | application/xml  | <not well formed                           | <not well formed
            undeclared   | application/json | {"name":"sent"}                            | {"name":"sent"}
            """)
    void aRequestIsReadAsItWas(String path, String type, String body, String expected) {
        assertSame(
                http -> http.send(http.request("existing/" + path)
                        .headers("Content-Type", type, "Accept", type)
                        .POST(BodyPublishers.ofString(body))),
                expected);
    }

    @Test
    void aMethodThatDeclaresNoTypeStillAnswersJsonToAnything() {
        assumeTrue(before.get("existing/undeclared").status() == 200, "RESTEasy has no answer, even without SharpXml");
        assertSame(http -> http.get("existing/undeclared", "*/*"), "{\"name\":\"plain\"}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                Http.BROWSER,
                "*/*",
                "application/xml, application/json",
                "text/plain, application/xml;q=0.5",
                "application/json, application/xml;q=0.9, */*;q=0.1"
            })
    void whateverWorkedForACallerWhoDoesNotPreferXmlIsUnchanged(String accept) {
        Stream.of(
                        "undeclared",
                        "undeclared-list",
                        "undeclared-response",
                        "any",
                        "number",
                        "immutable",
                        "gone",
                        "absent",
                        "string")
                .forEach(path -> assertUnchangedIfItWorked(path, accept));
    }

    @ParameterizedTest
    @ValueSource(strings = {"immutable", "gone", "absent", "explicit-json"})
    void whatCannotBeXmlIsUnchangedForACallerWhoPrefersIt(String path) {
        assertUnchangedIfItWorked(path, "application/xml, */*;q=0.1");
        assertUnchangedIfItWorked(path, "application/xml, application/json;q=0.1");
    }

    @Test
    void aTieBetweenXmlAndAnythingElseChangesNoAnswer() {
        assertUnchangedIfItWorked("undeclared", "application/xml, */*");
    }

    @Test
    void aBrowserGetsJsonAlsoWhereTheServerHadNoAnswer() {
        assertThat(after.get("existing/undeclared", Http.BROWSER).text()).isEqualTo("{\"name\":\"plain\"}");
    }

    @Test
    void aCallerWhoAsksForXmlNowGetsIt() {
        assertThat(before.get("existing/undeclared", APPLICATION_XML).status()).isGreaterThanOrEqualTo(400);
        assertThat(after.get("existing/undeclared", APPLICATION_XML).xml())
                .isEqualTo("<Plain><Name>plain</Name></Plain>");
    }

    private void assertUnchangedIfItWorked(String path, String accept) {
        Reply was = before.get("existing/" + path, accept);
        if (was.status() < 500) {
            assertThat(after.get("existing/" + path, accept))
                    .as("%s for %s", path, accept)
                    .hasToString(was.toString());
        }
    }

    private void assertSame(Function<Http, Reply> call, String expected) {
        Reply was = call.apply(before);
        Reply is = call.apply(after);
        assertThat(was.text()).contains(expected);
        assertThat(is.text()).isEqualTo(was.text());
        assertThat(is.contentType()).isEqualTo(was.contentType());
    }
}
