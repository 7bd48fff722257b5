package dev.sharpxml.importer.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.XmlSerializer;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** The Java that a user gets for each construct, and that its documents come back whole. */
class JavaShapesTest {
    private static final String NAMESPACES = " xmlns='urn:t' xmlns:i='http://www.w3.org/2001/XMLSchema-instance'";

    private static Imported imported;

    @BeforeAll
    static void importAll(@TempDir Path folder) throws IOException {
        imported = Imported.from(folder, Xsd.write(folder.resolve("shapes.xsd"), "urn:t", """
                <element name='Values'><complexType><sequence>
                  <element name='Count' type='int'><annotation><documentation>How many */ &lt;b&gt;.</documentation></annotation></element>
                  <element name='Discount' type='int' minOccurs='0'/>
                  <element name='Small' minOccurs='0'><simpleType><restriction base='integer'><totalDigits value='4'/></restriction></simpleType></element>
                  <element name='Code' minOccurs='0'><simpleType><restriction base='int'><pattern value='\\d{3}'/></restriction></simpleType></element>
                  <element name='Day' type='date' minOccurs='0' maxOccurs='unbounded'/>
                  <element name='Position' minOccurs='0'><simpleType><list itemType='double'/></simpleType></element>
                  <element name='Size' type='t:Size' minOccurs='0'/>
                </sequence></complexType></element>
                <simpleType name='Size'><restriction base='token'>
                  <enumeration value='extra large'><annotation><documentation>For giants.</documentation></annotation></enumeration>
                  <enumeration value='2XL'/><enumeration value='+'/><enumeration value=''/>
                </restriction></simpleType>

                <element name='Defaults'><complexType>
                  <sequence><element name='Copies' type='int' default='1' minOccurs='0' maxOccurs='3'/></sequence>
                  <attribute name='size' type='t:Size' default='2XL'/>
                  <attribute name='version' type='string' fixed='1.0' use='required'/>
                </complexType></element>

                <element name='Nils'><complexType><sequence>
                  <element name='Note' type='string' nillable='true' minOccurs='0'/>
                  <element name='Price' nillable='true' minOccurs='0'><complexType><simpleContent><extension base='decimal'>
                    <attribute name='reason' type='string'/>
                  </extension></simpleContent></complexType></element>
                </sequence></complexType></element>

                <element name='Choices'><complexType><sequence>
                  <choice><element name='Iban' type='string'/><element name='Card' type='long'/></choice>
                  <element name='Comment' type='string' minOccurs='0'/>
                  <element name='Total' type='decimal'/>
                  <element name='Comment' type='string' minOccurs='0'/>
                  <sequence maxOccurs='unbounded'><element name='Key' type='string'/><element ref='t:Shape' minOccurs='0'/></sequence>
                </sequence></complexType></element>
                <complexType name='Figure' abstract='true'/>
                <complexType name='Circle'><complexContent><extension base='t:Figure'><attribute name='r' type='int'/></extension></complexContent></complexType>
                <element name='Shape' type='t:Figure'/>
                <element name='Round' type='t:Circle' substitutionGroup='t:Shape'/>

                <element name='AnyOrder'><complexType><all>
                  <element name='First' type='int'/><element name='Second' type='string' minOccurs='0'/>
                </all></complexType></element>

                <element name='Prose'><complexType mixed='true'><choice minOccurs='0' maxOccurs='unbounded'>
                  <element name='b' type='string'/><element name='i' type='string'/><any namespace='##other' processContents='skip'/>
                </choice></complexType></element>

                <element name='Untyped'><complexType><sequence><element name='Value' maxOccurs='unbounded'/></sequence></complexType></element>

                <element name='Fault'><complexType><sequence><element name='Code' type='QName'/></sequence></complexType></element>

                <element name='Weight' type='decimal' nillable='true'/>
                <element name='Blob' type='base64Binary'/>
                <element name='Kind' type='QName'/>
                <element name='Kinds' type='t:Names'/>
                <element name='Filter'><complexType><sequence><element ref='t:Kinds'/></sequence></complexType></element>
                <simpleType name='Names'><list itemType='QName'/></simpleType>
                <element name='NumberOrKind'><simpleType><union memberTypes='int QName'/></simpleType></element>
                <complexType name='Mass'><simpleContent><extension base='decimal'><attribute name='unit' type='string'/></extension></simpleContent></complexType>
                <element name='Parcel' nillable='true'><complexType><sequence><element name='Id' type='int'/></sequence></complexType></element>
                <complexType name='Contract'><sequence><element name='Id' type='int'/></sequence></complexType>
                <element name='Contract' type='t:Contract' nillable='true'/>

                <complexType name='String'/><complexType name='clash'/>
                <element name='Clash'><complexType>
                  <sequence><element name='id' type='int'/><element name='ID' type='int'/><element name='class' type='t:String'/>
                    <element name='idSpecified' type='boolean'/></sequence>
                  <attribute name='id' type='int'/>
                </complexType></element>
                """));
    }

    @Test
    void givesEachValueTheNarrowestTypeThatKeepsIt() throws Exception {
        assertThat(imported.source("Values"))
                .contains(
                        "private int count;",
                        "private Integer discount;",
                        "private Integer small;",
                        "private String code;",
                        "private List<XmlDate> day",
                        "private List<Double> position;",
                        "How many *&#47; &lt;b&gt;.");
        assertThat(imported.source("Size")).contains("EXTRA_LARGE", "VALUE_2XL", "PLUS_SIGN", "EMPTY", "For giants.");

        assertThat(
                        echo(
                                "Values",
                                "<Count>1</Count><Code>007</Code><Day>2026-03-14</Day><Day>2026-03-14-05:00</Day><Position>1.5 INF</Position><Size/>"))
                .contains("007", ">2026-03-14<", ">2026-03-14-05:00<");
    }

    @Test
    void givesDefaultsWithoutAddingOrDroppingThem() throws Exception {
        Object read = imported.read("<Defaults xmlns='urn:t' version='1.0'><Copies/></Defaults>");

        assertThat(read).hasFieldOrPropertyWithValue("copies", List.of(1));
        assertThat(read.getClass().getMethod("getSize").invoke(read)).hasToString("VALUE_2XL");
        assertThat(read.getClass().getConstructor().newInstance()).hasFieldOrPropertyWithValue("version", "1.0");
        imported.echo("<Defaults xmlns='urn:t' version='1.0'><Copies>1</Copies></Defaults>");
        imported.echo("<Defaults xmlns='urn:t' version='1.0' size='2XL'/>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<Note i:nil='true'/>",
                "<Note/>",
                "<Price i:nil='true'/>",
                "<Price i:nil='true' reason='secret'/>"
            })
    void tellsAbsentFromNil(String content) throws Exception {
        echo("Nils", content);
    }

    @Test
    void namesMembersWhereTheOrderAllowsAndSealsTheRest() throws Exception {
        assertThat(imported.source("Choices"))
                .contains(
                        "private String iban;",
                        "private Long card;",
                        "private String comment;",
                        "private String comment2;",
                        "private List<ChoicesItem> items",
                        "(Iban | Card), Comment?, Total");
        assertThat(imported.source("ChoicesItem")).contains("permits ChoicesItem.Key, ChoicesItem.Shape, Circle");

        echo(
                "Choices",
                "<Card>1</Card><Total>2</Total><Comment>late</Comment><Key>a</Key><Round r='1'/><Key>b</Key><Key>c</Key><Shape i:type='Circle'/>");
    }

    @Test
    void keepsTheOrderOfAnAllBehindNamedMembers() throws Exception {
        assertThat(imported.source("AnyOrder")).contains("int getFirst()", "String getSecond()");

        echo("AnyOrder", "<Second>b</Second><First>1</First>");
        echo("AnyOrder", "<First>1</First><Second>b</Second>");
    }

    @Test
    void keepsEveryBlankOfMixedContent() throws Exception {
        assertThat(imported.source("Prose")).contains("List<ProseContent> content");

        assertThat(echo("Prose", "<b>a</b> <i>b</i><x:y xmlns:x='urn:x'/>, c"))
                .contains("><b>a</b> <i>b</i><x:y xmlns:x=\"urn:x\" />, c<");
    }

    @Test
    void keepsAnUntypedElementWhole() throws Exception {
        imported.echo(
                "<Untyped" + NAMESPACES
                        + " xmlns:s='http://www.w3.org/2001/XMLSchema'><Value>1</Value><Value i:type='s:token'>a</Value></Untyped>");
    }

    @Test
    void keepsTheAttributesThatNoValueStandsFor() throws Exception {
        assertThat(imported.echo("<Values" + NAMESPACES
                        + " xmlns:s='http://www.w3.org/2001/XMLSchema' i:schemaLocation='urn:t t.xsd'>"
                        + "<Count i:type='s:short'>07</Count></Values>"))
                .contains(":schemaLocation=\"urn:t t.xsd\"", ":short\">07</Count>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Weight | i:schemaLocation='urn:t t.xsd' i:nil='false' | 1.5 | t.xsd
        Weight | i:schemaLocation='urn:t t.xsd' i:nil='true'  | ``  | t.xsd
        Weight | i:type='Mass' unit='kg'                      | 015 | Mass
        Parcel | i:schemaLocation='urn:t t.xsd' i:nil='true'  | ``  | t.xsd
        """)
    void keepsThoseOfASimpleOrNilRoot(String root, String attributes, String text, String kept) throws Exception {
        assertThat(imported.echo("<" + root + NAMESPACES + " " + attributes + ">" + text + "</" + root + ">"))
                .contains(kept);
    }

    @Test
    void aSimpleRootIsMadeAndComparedByItsValueAlone() throws Exception {
        Object read = imported.read("<Weight" + NAMESPACES + " i:schemaLocation='urn:t t.xsd'>1</Weight>");
        Object made = read.getClass().getConstructor(BigDecimal.class).newInstance(BigDecimal.ONE);

        assertThat(read)
                .isEqualTo(made)
                .hasSameHashCodeAs(made)
                .hasToString("Weight[value=1]")
                .isNotEqualTo(imported.read("<Weight xmlns='urn:t'>2</Weight>"));
        assertThat(imported.read("<Weight" + NAMESPACES + " i:nil='true'/>")).isNull();
    }

    @Test
    void theNillableRootThatDotNetGivesEachClassAddsNoMember() throws Exception {
        assertThat(imported.source("Contract")).contains("private int id;").doesNotContain("nil");
    }

    @Test
    void keepsThePrefixOfAQualifiedName() throws Exception {
        assertThat(imported.echo("<Fault xmlns='urn:t' xmlns:soap='urn:soap'><Code>soap:Server</Code></Fault>"))
                .contains(">soap:Server<");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<t:Kind xmlns:t='urn:t'>k</t:Kind>",
                "<t:Kinds xmlns:t='urn:t'>k t:k</t:Kinds>",
                "<t:Kinds xmlns:t='urn:t' xmlns:i='http://www.w3.org/2001/XMLSchema-instance' i:type='t:Names'>k</t:Kinds>",
                "<Filter xmlns='urn:t'><t:Kinds xmlns:t='urn:t' xmlns=''>k</t:Kinds></Filter>"
            })
    void keepsANameInNoNamespaceInNone(String xml) throws Exception {
        Element root = Imported.parse(imported.rewrite(xml));
        Node holder = root.getLocalName().equals("Filter")
                ? root.getElementsByTagName("*").item(0)
                : root;

        assertThat(holder.getTextContent()).startsWith("k");
        assertThat(holder.lookupNamespaceURI(null)).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " xmlns:s='http://www.w3.org/2001/XMLSchema' i:type='s:QName'"})
    void keepsThePrefixOfARootThatIsAUnion(String type) throws Exception {
        assertThat(imported.rewrite("<NumberOrKind" + NAMESPACES + " xmlns:z='urn:z'" + type + ">z:k</NumberOrKind>"))
                .contains("xmlns:z=\"urn:z\"", ">z:k<");
    }

    @Test
    void aRootThatIsMadeWithANameInNoNamespaceKeepsIt() throws Exception {
        Object made = imported.loader()
                .loadClass("p.Kind")
                .getConstructor(QName.class)
                .newInstance(new QName("k"));
        XmlSerializer<Object> kinds = imported.serializer("{urn:t}Kind");

        assertThat(kinds.fromXml(kinds.toXml(made))).isEqualTo(made);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<Kind xmlns='urn:t' xmlns:xsd='urn:y'>xsd:k</Kind>",
                "<Kind xmlns='urn:t' xmlns:xsi='urn:y' xmlns:xsd='urn:z'>xsi:k</Kind>",
                "<Fault xmlns='urn:t' xmlns:xsd='urn:y'><Code>xsd:k</Code></Fault>"
            })
    void keepsAPrefixThatIsUsuallyXsds(String xml) throws Exception {
        assertThat(imported.echo(xml)).containsPattern("xmlns:(xs.)=\"urn:y\"[\\s\\S]*>\\1:k<");
    }

    @Test
    void comparesBinaryRootsByTheirBytes() throws Exception {
        String xml = "<Blob xmlns='urn:t'>QQ==</Blob>";

        assertThat(imported.read(xml))
                .isEqualTo(imported.read(xml))
                .hasSameHashCodeAs(imported.read(xml))
                .hasToString("Blob[value=[65]]");
    }

    @Test
    void settlesClashesByTheStatedRule() throws Exception {
        assertThat(imported.roots())
                .containsEntry("{urn:t}Clash", "p.ClashElement")
                .containsEntry("{urn:t}Round", "p.Circle");
        assertThat(imported.source("ClashElement"))
                .contains("int id;", "int id2;", "StringType clazz;", "Integer idAttribute;");

        imported.echo(
                "<Clash xmlns='urn:t' id='3'><id>1</id><ID>2</ID><class/><idSpecified>false</idSpecified></Clash>");
    }

    @Test
    void theManualShowsWhatIsWritten(@TempDir Path folder) throws Exception {
        List<String> blocks = Pattern.compile("(?s)```\\w+\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs/importing-schemas.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        String schema = blocks.stream()
                .filter(block -> block.startsWith("<schema"))
                .findFirst()
                .orElseThrow();
        String shown = blocks.stream()
                .filter(block -> block.startsWith("@XmlRoot"))
                .findFirst()
                .orElseThrow();

        Imported example = Imported.from(folder, Files.writeString(folder.resolve("order.xsd"), schema));

        assertThat(example.source("Order") + example.source("OrderItem"))
                .containsSubsequence(shown.lines()
                        .map(line -> line.replace(" {}", " {").strip())
                        .filter(line -> !line.isEmpty() && !line.startsWith("//"))
                        .toList());
    }

    private static String echo(String root, String content) throws Exception {
        return imported.echo("<" + root + NAMESPACES + ">" + content + "</" + root + ">");
    }
}
