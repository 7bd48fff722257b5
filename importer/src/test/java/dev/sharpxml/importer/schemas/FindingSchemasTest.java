package dev.sharpxml.importer.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.sharpxml.importer.testing.Run;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where imports are found, and what a wrong input is told. Each URL is that of a server here, which must stay idle. */
class FindingSchemasTest {
    private static final String PART = "<complexType name='Part'/>";

    @TempDir
    Path folder;

    private final List<URI> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private String site;

    @BeforeEach
    void listen() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI());
            exchange.sendResponseHeaders(404, -1);
            exchange.close();
        });
        server.start();
        site = "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @AfterEach
    void nothingWasFetched() {
        server.stop(0);
        assertThat(requests).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "sub/part.xsd, sub/part.xsd",
        "my sub\\part.xsd, my sub/part.xsd",
        "SITE/x/part.xsd, part.xsd",
        "SITE/?xsd=1, saved.xsd"
    })
    void findsAnImportAtItsLocationOrBesideTheFile(String location, String file) throws IOException {
        Xsd.write(folder.resolve(file), "urn:part", PART);

        run(importing(location.replace("SITE", site))).succeeded();

        assertThat(folder.resolve("out/p/Part.java")).exists();
    }

    @Test
    void findsAnImportAmongTheFilesGiven() throws IOException {
        Path part = Xsd.write(folder.resolve("elsewhere/other.xsd"), "urn:part", PART);

        run(importing(site + "/part.xsd"), part, "--package", "urn:part=p.parts")
                .succeeded();

        assertThat(folder.resolve("out/p/parts/Part.java")).exists();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<system systemId='SITE/part.xsd' uri='kept/part.xsd'/>",
                        "<uri name='SITE/part.xsd' uri='kept/part.xsd'/>",
                "<uri name='urn:part' uri='kept/part.xsd'/>", "<public publicId='urn:part' uri='kept/part.xsd'/>",
                "<rewriteSystem systemIdStartString='SITE/' rewritePrefix='kept/'/>"
            })
    void findsAnImportThroughACatalog(String entry) throws IOException {
        Xsd.write(folder.resolve("kept/part.xsd"), "urn:part", PART);

        run(importing(site + "/part.xsd"), "--catalog", catalog(entry)).succeeded();

        assertThat(folder.resolve("out/p/Part.java")).exists();
    }

    @Test
    void refusesACatalogThatWouldBeDownloaded() throws IOException {
        assertThat(run(importing("part.xsd"), "--catalog", catalog("<nextCatalog catalog='SITE/next.xml'/>"))
                        .refusal())
                .contains("next.xml", "nothing is fetched");
    }

    @Test
    void namesAMissingImportAndWritesNothing() throws IOException {
        assertThat(run(importing(site + "/part.xsd")).refusal())
                .contains("main.xsd, line 2:", site + "/part.xsd", "urn:part", "--catalog");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void knowsTheXmlNamespace() throws IOException {
        run(main("<import namespace='http://www.w3.org/XML/1998/namespace' schemaLocation='" + site + "/xml.xsd'/>"
                        + "<complexType name='Note'><attribute ref='xml:lang'/></complexType>"))
                .succeeded();

        assertThat(folder.resolve("out/p/Note.java")).content().contains("String getLang()");
    }

    @Test
    void leavesAGivenFileToTheOneThatIncludesOrRedefinesIt() throws IOException {
        Path chameleon = Xsd.write(folder.resolve("a.xsd"), "", "<element name='Shared' type='int'/>");
        Path old = Xsd.write(
                folder.resolve("b.xsd"), "urn:main", "<complexType name='Part'><attribute name='old'/></complexType>");
        Path main = main(
                "<include schemaLocation='a.xsd'/><redefine schemaLocation='b.xsd'><complexType name='Part'><complexContent>"
                        + "<extension base='t:Part'><attribute name='young'/></extension></complexContent></complexType></redefine>");

        assertThat(run(chameleon, old, main).succeeded().out().lines()).containsExactly("{urn:main}Shared -> p.Shared");
        assertThat(folder.resolve("out/p/Part.java")).content().contains("getOld", "getYoung");
    }

    @Test
    void importsASchemaWithADoctypeAndOpensNothingThatItNames() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "top secret");
        String doctype = "<!DOCTYPE schema PUBLIC '-//W3C//DTD XMLSchema 200102//EN' '" + site + "/XMLSchema.dtd' ["
                + "<!ENTITY own 'Order'><!ENTITY file SYSTEM '" + secret.toUri() + "'><!ENTITY % more SYSTEM '" + site
                + "/more.dtd'>%more;]>";
        Path file = folder.resolve("old.xsd");

        Files.writeString(
                file,
                doctype
                        + Xsd.schema(
                                "",
                                "<complexType name='&own;'><annotation><documentation>Is &file;.</documentation></annotation></complexType>"));
        run(file).succeeded();
        assertThat(folder.resolve("out/p/Order.java")).content().doesNotContain("secret");

        Files.writeString(file, doctype + Xsd.schema("", "&file;"));
        assertThat(run(file).refusal()).contains("old.xsd, line 1:", "&file;");
    }

    @Test
    void refusesEntitiesThatMultiply() throws IOException {
        String entities = IntStream.range(1, 10)
                .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>")
                .collect(Collectors.joining());
        Path file = Files.writeString(
                folder.resolve("big.xsd"),
                "<!DOCTYPE schema [<!ENTITY e0 'x'>" + entities + "]>" + Xsd.schema("", "&e9;"));

        assertThat(run(file).refusal()).contains("big.xsd", "limit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <element name='a' type='t:Gone'/>                         | t:Gone
            <element name='a'/><element name='a'/>                    | two global components
            <element name='a' type='strung'/>                         | Cannot resolve the name 'strung'
            <elemnt name='a'/>                                        | elemnt
            <element name='a' type='int' default='x'/>                | 'x'
            <element name='a'>                                        | cannot read the XML
            <include schemaLocation='gone.xsd'/>                      | cannot find the schema gone.xsd
            <import namespace='urn:other' schemaLocation='main.xsd'/> | is for "urn:main"
            """)
    void namesTheFileAndLineOfAFault(String content, String reason) throws IOException {
        assertThat(run(main(content)).refusal()).contains("main.xsd, line 2:", reason);
    }

    @Test
    void importsAnAmbiguousModelWithANote() throws IOException {
        Run run = run(
                main(
                        "<complexType name='A'><sequence><element name='a' minOccurs='0' type='int'/><any/></sequence></complexType>"));

        assertThat(run.succeeded().err()).contains("1 place needs a look", "main.xsd, line 2: The type breaks");
    }

    @Test
    void importsASchemaThatLacksAnImportWithANote() throws IOException {
        Path part = Xsd.write(folder.resolve("part.xsd"), "urn:part", PART);
        Run run = run(main("<element name='a' type='p:Part' xmlns:p='urn:part'/>"), part);

        assertThat(run.succeeded().err()).contains("main.xsd, line 1: It uses the namespace \"urn:part\"");
    }

    @Test
    void namesAWildcardThatOnlyACountTellsFromAnElement() throws IOException {
        Run run = run(
                main(
                        "<complexType name='A'><sequence><element name='a' minOccurs='2' maxOccurs='2' type='int'/><any processContents='lax'/></sequence></complexType>"));

        assertThat(run.succeeded().err()).contains("may take a further a than maxOccurs allows");
    }

    @Test
    void refusesGroupsThatMultiply() throws IOException {
        String groups = IntStream.range(1, 60)
                .mapToObj(i -> "<group name='g" + i + "'><sequence>" + ("<group ref='t:g" + (i - 1) + "'/>").repeat(2)
                        + "</sequence></group>")
                .collect(Collectors.joining());
        Path main = main("<group name='g0'><sequence><element name='a'/></sequence></group>" + groups
                + "<complexType name='A'><group ref='t:g59'/></complexType>");

        assertThat(run(main).refusal()).contains("main.xsd, line 2:", "100000 particles");
    }

    @Test
    void importsOnlyWhatTheChosenRootsNeed() throws IOException {
        Path main =
                main("<element name='Order' type='t:Part'/><element name='Invoice'><complexType/></element>" + PART);

        assertThat(run(main, "--type", "order").refusal()).contains("no global element order", "{urn:main}Order");
        assertThat(run(main, "--type", "Order").succeeded().out().lines()).containsExactly("{urn:main}Order -> p.Part");
        assertThat(folder.resolve("out/p").toFile().list()).containsExactly("Part.java");
    }

    @Test
    void explainsWrongOptionsAndFiles() throws IOException {
        Path main = main(PART);

        assertThat(run(main, "--package", "urn:typo=q").refusal()).contains("urn:typo", "urn:main");
        assertThat(run(main, "--package", "urn:main=../q").refusal()).contains("cannot be a Java package");
        assertThat(run(folder.resolve("gone.xsd")).refusal()).contains("gone.xsd does not exist");
        assertThat(run(folder).refusal()).contains("is a folder");
        assertThat(run(Files.writeString(folder.resolve("order.xml"), "<Order/>"))
                        .refusal())
                .contains("neither an XML Schema");
        assertThat(run(main, Files.writeString(folder.resolve("Shop.dll"), "MZ"))
                        .refusal())
                .contains("separate runs");
    }

    @Test
    void followsALongChainOfTypes() throws IOException {
        String chain = IntStream.range(0, 1_500)
                .mapToObj(i -> "<complexType name='T" + i + "'><sequence><element name='e' type='t:T" + (i + 1) % 1_500
                        + "' minOccurs='0'/></sequence></complexType>")
                .collect(Collectors.joining());

        assertThat(run(main(chain)).succeeded().err()).contains("1500 files");
    }

    private Path importing(String location) throws IOException {
        return main("<import namespace='urn:part' schemaLocation='" + location
                + "'/><element name='a' type='p:Part' xmlns:p='urn:part'/>");
    }

    private Path main(String content) throws IOException {
        return Xsd.write(folder.resolve("main.xsd"), "urn:main", "\n" + content);
    }

    private Path catalog(String entry) throws IOException {
        return Files.writeString(
                folder.resolve("catalog.xml"),
                "<!DOCTYPE catalog SYSTEM '" + site + "/catalog.dtd'>"
                        + "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>" + entry.replace("SITE", site)
                        + "</catalog>");
    }

    private Run run(Object... arguments) {
        return Run.of(Stream.concat(
                        Stream.of("import", "--package", "p", "--out", folder.resolve("out")), Stream.of(arguments))
                .toArray());
    }
}
