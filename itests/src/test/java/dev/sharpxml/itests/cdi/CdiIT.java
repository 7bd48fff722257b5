package dev.sharpxml.itests.cdi;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.sharpxml.itests.model.Later;
import dev.sharpxml.itests.model.Person;
import dev.sharpxml.itests.support.Http;
import dev.sharpxml.itests.support.Wars;
import org.jboss.arquillian.container.test.api.Deployer;
import org.jboss.arquillian.container.test.api.Deployment;
import org.jboss.arquillian.junit5.container.annotation.ArquillianTest;
import org.jboss.arquillian.test.api.ArquillianResource;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.EmptyAsset;
import org.jboss.shrinkwrap.api.spec.JavaArchive;
import org.jboss.shrinkwrap.api.spec.WebArchive;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Overrides, settings and profiles as beans, in the default discovery mode. */
@ArquillianTest
class CdiIT {
    private static final String CURRENT = """
            <Employee No="7"><Called>Ann</Called><Seat>D4</Seat><Phone Number="555" />\
            <Grade>Sr</Grade><Badge>258</Badge><Pay>12.50</Pay></Employee>""";

    /** The profile changes the name, the pay and the prefixes, and inherits the rest. */
    private static final String LEGACY = """
            <Employee xmlns:old="urn:old" No="7"><NAME>Ann</NAME><Seat>D4</Seat><Phone Number="555" />\
            <Grade>Sr</Grade><Badge>258</Badge><Pay>1250</Pay></Employee>""";

    private final Http api = Http.api("staff");

    @Deployment(name = "staff", testable = false)
    static WebArchive staff() {
        JavaArchive library = ShrinkWrap.create(JavaArchive.class, "library.jar")
                .addClasses(Employee.class, LibraryBeans.class)
                .addAsManifestResource(EmptyAsset.INSTANCE, "beans.xml");
        return Wars.of("staff", Later.class, Beans.class, Employees.class, Injected.class, Unchecked.class)
                .addAsLibrary(library);
    }

    @Deployment(name = "neighbour", testable = false)
    static WebArchive neighbour() {
        return Wars.of("neighbour", Employee.class, Neighbour.class);
    }

    @Deployment(name = "broken", testable = false, managed = false)
    static WebArchive broken() {
        return Wars.of("broken", Person.class, Broken.class);
    }

    @Test
    void everyKindOfBeanInTheWarAndItsLibraryShapesTheEntity() {
        assertThat(api.post("employees", CURRENT).text()).isEqualTo(CURRENT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"employees/method", "legacy", "legacy/late", "legacy/suspended"})
    void aMethodOrItsClassSelectsAProfileForBothDirections(String path) {
        assertThat(api.post(path, LEGACY).text()).isEqualTo(LEGACY);
    }

    @Test
    void aParameterSelectsAProfileForTheRequestAlone() {
        assertThat(api.post("employees/parameter", LEGACY).text()).isEqualTo(CURRENT);
    }

    @Test
    void aProfileHasReaderSettingsOfItsOwn() {
        String unknown = "<Employee No='7'><Hobby/></Employee>";
        assertThat(api.post("employees", unknown).text()).isEqualTo("<Employee No=\"7\" />");
        assertThat(api.post("legacy", unknown).problem(400).detail()).contains("Hobby");
    }

    @ParameterizedTest
    @ValueSource(strings = {"serializer", "factory", "instance"})
    void injectsWithAndWithoutAProfile(String what) {
        assertThat(api.get("injected/" + what).text()).isEqualTo(CURRENT);
        assertThat(api.get("injected/legacy-" + what).text()).isEqualTo(LEGACY);
    }

    @Test
    void injectsSerializersOfGenericTypes() {
        assertThat(api.get("injected/list").text()).isEqualTo("<ArrayOfPhone><Phone Number=\"555\" /></ArrayOfPhone>");
        assertThat(api.get("injected/box").text()).isEqualTo("<BoxOfPhone><Content Number=\"555\" /></BoxOfPhone>");
    }

    @Test
    void entitiesThatOthersMayServeAreNotChecked() {
        assertThat(api.get("unchecked/jaxb").text()).contains("<forJaxb/>");
        assertThat(api.get("unchecked/raw").text()).isEqualTo("<raw/>");
        assertThat(api.get("unchecked/either", APPLICATION_JSON).text()).isEqualTo("{\"name\":\"json\"}");
    }

    @Test
    void twoWarsDoNotSeeEachOthersOverrides() {
        Http neighbour = Http.api("neighbour");
        assertThat(neighbour.get("phone").text()).startsWith("<?xml").endsWith("\n  <Digits>555</Digits>\n</Phone>");
        assertThat(neighbour.get("phone/legacy").xml()).isEqualTo("<Telephone><Digits>555</Digits></Telephone>");
        assertThat(api.post("employees", CURRENT).text()).isEqualTo(CURRENT);
        assertThat(api.post("legacy", LEGACY).text()).isEqualTo(LEGACY);
    }

    @Test
    void mistakesFailTheDeploymentAndAreAllListed(@ArquillianResource Deployer deployer) {
        Throwable failure = catchThrowable(() -> deployer.deploy("broken"));
        int status = Http.api("broken").get("broken").status();
        deployer.undeploy("broken");

        assertThat(failure)
                .hasStackTraceContaining("NameAsAttribute")
                .hasStackTraceContaining("NameAsElement")
                .hasStackTraceContaining("totl")
                .hasStackTraceContaining("Invoice.buyer")
                .hasStackTraceContaining("Job.worker")
                .hasStackTraceContaining("absent-at-injection")
                .hasStackTraceContaining("absent-at-resource")
                .hasStackTraceContaining("Upload.process")
                .hasStackTraceContaining("Download.runtime");
        assertThat(status).isEqualTo(404);
        assertThat(api.post("employees", CURRENT).text()).isEqualTo(CURRENT);
    }
}
