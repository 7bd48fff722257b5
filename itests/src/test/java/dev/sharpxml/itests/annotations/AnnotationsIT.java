package dev.sharpxml.itests.annotations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.itests.model.OldTownXml;
import dev.sharpxml.itests.model.Town;
import dev.sharpxml.itests.support.Http;
import dev.sharpxml.itests.support.Reply;
import dev.sharpxml.itests.support.Wars;
import io.swagger.annotations.ApiParam;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A profile and a root's name are found wherever Jakarta REST finds its own annotations. */
@ArquillianTest
class AnnotationsIT {
    private static final String PLACE = OldTownXml.ULM.replace("Town", "Place");

    private final Http api = Http.api("annotations");

    @Deployment(testable = false)
    static WebArchive war() {
        return Wars.withoutApplication(
                        "annotations",
                        Listed.class,
                        Town.class,
                        OldTownXml.class,
                        Directory.class,
                        Overrides.class,
                        OverriddenMethods.class,
                        Described.class,
                        Parcels.class)
                .addAsLibrary(Wars.jarOf(ApiParam.class));
    }

    @Test
    void thoseOfAnImplementationCountWhenItsInterfaceHasThePath() {
        assertThat(api.get("directory").xml()).isEqualTo(OldTownXml.ULM);
        assertThat(api.get("directory/named").xml()).isEqualTo(PLACE);
        assertThat(api.post("directory", PLACE).text()).isEqualTo("Ulm");
    }

    @Test
    void anOverrideInheritsAllOrNothing() {
        assertThat(api.get("overrides/inherited").xml()).isEqualTo(PLACE);
        assertThat(api.get("overrides/own").xml()).isEqualTo(Town.ULM_XML);
        assertThat(api.get("overrides/json").text()).isEqualTo("{\"text\":\"json\"}");
    }

    @Test
    void aThirdPartysAnnotationLeavesABodyABody() {
        assertThat(api.post("described", OldTownXml.ULM).text()).isEqualTo("Ulm");
        assertThat(api.post("described/stream", "<ArrayOfTown>" + OldTownXml.ULM + "</ArrayOfTown>")
                        .text())
                .isEqualTo("Ulm");
    }

    @Test
    void aPartIsWrittenInTheProfile() {
        Reply reply = api.get("parcels", Http.BROWSER);
        assertThat(reply.contentType()).startsWith("multipart/form-data");
        assertThat(reply.xml()).contains(OldTownXml.ULM);
    }

    @ParameterizedTest
    @ValueSource(strings = {"parcels/method", "parcels/parameter"})
    void aPartIsReadInTheProfile(String path) {
        assertThat(postPart(path, OldTownXml.ULM).text()).isEqualTo("Ulm");
        assertThat(postPart(path, "<Town Zip='none'/>").problem(400).path()).isEqualTo("/Town/@Zip");
    }

    private Reply postPart(String path, String xml) {
        String body = String.join(
                "\r\n",
                "--edge",
                "Content-Disposition: form-data; name=\"town\"",
                "Content-Type: application/xml",
                "",
                xml,
                "--edge--",
                "");
        return api.post(path, "multipart/form-data; boundary=edge", body.getBytes(UTF_8));
    }
}
