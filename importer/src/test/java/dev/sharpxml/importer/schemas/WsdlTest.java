package dev.sharpxml.importer.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.importer.testing.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WsdlTest {
    private static final String SERIALIZATION = "http://schemas.microsoft.com/2003/10/Serialization/";

    @TempDir
    Path folder;

    @Test
    void importsTheSchemasInsideAnAsmxWsdl() throws Exception {
        Imported shop = Imported.from(folder, "src/test/resources/schemas/Shop.asmx.wsdl");

        assertThat(shop.source("GetOrderResponse"))
                .contains(
                        "private UUID id;",
                        "private char grade;",
                        "private Integer discount;",
                        "private List<String> tags;",
                        "private List<List<String>> grid;");
        assertThat(shop.sources().resolve("p").toFile().list()).containsExactly("GetOrderResponse.java");
        shop.echo("""
                <GetOrderResponse xmlns="urn:shop" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xs="http://www.w3.org/2001/XMLSchema">
                  <Id>0f8fad5b-d9cb-469f-a165-70867728950e</Id><Grade>65</Grade><Discount xsi:nil="true"/><Tags/>
                  <Grid><ArrayOfString><string>a</string><string xsi:nil="true"/></ArrayOfString><ArrayOfString xsi:nil="true"/></Grid>
                  <Table><xs:schema><xs:element name="Row" type="xs:int"/></xs:schema><Rows xmlns=""><Row>1</Row></Rows></Table>
                </GetOrderResponse>""");
    }

    @Test
    void importsOnceWhatTwoServicesShare() throws IOException {
        Path orders = Path.of("src/test/resources/schemas/Shop.asmx.wsdl");
        Path offers = Files.writeString(
                folder.resolve("Offers.wsdl"),
                Files.readString(orders).replace("GetOrder", "GetOffer").replace("tns", "own"));

        assertThat(Imported.from(folder, orders, offers).roots())
                .containsOnlyKeys("{urn:shop}GetOfferResponse", "{urn:shop}GetOrderResponse");
    }

    @Test
    void findsWhatAWcfWsdlImportsAmongTheSavedFiles() throws Exception {
        Path service = Files.writeString(
                folder.resolve("Shop.svc"),
                wsdl("urn:host", "<import namespace='urn:shop' location='http://shop.invalid/Shop.svc?wsdl=wsdl0'/>"));
        Files.writeString(
                folder.resolve("contract.wsdl"),
                wsdl(
                        "urn:shop",
                        "<types>"
                                + Xsd.schema(
                                        "urn:shop/Imports",
                                        "<import namespace='urn:data' schemaLocation='http://shop.invalid/Shop.svc?xsd=xsd0'/>")
                                + "</types>"));
        Xsd.write(folder.resolve("first.xsd"), "urn:data", """
                <import namespace='%1$s' schemaLocation='http://shop.invalid/Shop.svc?xsd=xsd1'/>
                <complexType name='Order' xmlns:ser='%1$s'><sequence>
                  <element name='Id' minOccurs='0' type='ser:guid'/><element name='Wait' minOccurs='0' type='ser:duration'/>
                  <element name='Note' minOccurs='0' nillable='true' type='string'/>
                </sequence></complexType>
                <element name='Order' nillable='true' type='t:Order'/>""".formatted(SERIALIZATION));
        Xsd.write(folder.resolve("second.xsd"), SERIALIZATION, """
                <element name='string' nillable='true' type='string'/><element name='anyType' nillable='true' type='anyType'/>
                <simpleType name='guid'><restriction base='string'><pattern value='[\\da-fA-F\\-]{36}'/></restriction></simpleType>
                <simpleType name='duration'><restriction base='duration'><pattern value='-?P[\\dDTHMS.]*'/></restriction></simpleType>""");

        Imported shop = Imported.from(folder, service);

        assertThat(shop.source("Order")).contains("private UUID id;", "private Duration wait;");
        assertThat(shop.roots()).containsEntry("{" + SERIALIZATION + "}string", "p.StringElement");
        shop.echo(
                "<Order xmlns='urn:data' xmlns:i='http://www.w3.org/2001/XMLSchema-instance'><Wait>PT36H</Wait><Note i:nil='true'/></Order>");
        shop.echo("<anyType xmlns='" + SERIALIZATION + "' a='b'>c</anyType>");
    }

    @Test
    void namesTheWsdlsOwnLineOfAFault() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.wsdl"),
                wsdl("urn:a", "\n<types>\n" + Xsd.schema("urn:a", "\n<element name='a' type='t:Gone'/>") + "</types>"));

        assertThat(Run.of("import", file, "--package", "p", "--out", folder.resolve("out"))
                        .refusal())
                .contains("a.wsdl, line 4:", "t:Gone");
    }

    private static String wsdl(String namespace, String content) {
        return "<definitions xmlns='http://schemas.xmlsoap.org/wsdl/' targetNamespace='" + namespace + "'>" + content
                + "</definitions>";
    }
}
