package dev.sharpxml.importer.schemas;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a small set of schemas from a seed. Many are not valid, and the caller drops those. */
final class RandomSchemas {
    private static final List<String> BUILT_IN = List.of(
            "string",
            "string",
            "int",
            "boolean",
            "decimal",
            "double",
            "float",
            "integer",
            "long",
            "short",
            "byte",
            "token",
            "unsignedByte",
            "unsignedInt",
            "unsignedLong",
            "date",
            "dateTime",
            "time",
            "duration",
            "gYear",
            "hexBinary",
            "base64Binary",
            "anyURI",
            "QName",
            "NMTOKENS",
            "language");
    private static final List<String> NAMES = List.of(
            "a",
            "A",
            "b",
            "c",
            "d",
            "class",
            "default",
            "value",
            "items",
            "a-b",
            "aB",
            "price",
            "priceSpecified",
            "String",
            "List",
            "nil",
            "Text",
            "is.open",
            "x_x0020_y",
            "größe",
            "T0");
    private static final List<String> SPELLINGS =
            List.of("a", "A", "1st", "in progress", "", "+", "-1", "class", "a-b", "a_b", "*/");

    private final Random random;

    /** By prefix, the definitions of each file. {@code c} has no namespace of its own, and {@code r} is redefined. */
    private final Map<String, StringBuilder> files = new TreeMap<>();

    private final List<String> simpleTypes = new ArrayList<>();
    private final List<Complex> complexTypes = new ArrayList<>();
    private final List<Global> elements = new ArrayList<>();
    private final List<String> groups = new ArrayList<>();
    private final List<String> attributes = new ArrayList<>(List.of("xml:lang", "xml:space"));

    /** One name has one type in a content model, so each local element keeps the declaration that it first got. */
    private final Map<String, String> localTypes = new HashMap<>();

    private String redefinition = "";
    private int unique;

    /** {@code particle} is null where a restriction could not just repeat it. */
    private record Complex(String name, String particle, boolean mixed, boolean simple) {}

    private record Global(String name, String type) {}

    private RandomSchemas(Random random) {
        this.random = random;
        List.of("a", "b", "c", "r").forEach(file -> files.put(file, new StringBuilder()));
    }

    /** The text of each file, by its name. {@code a.xsd} leads to the others. */
    static Map<String, String> make(Random random) {
        RandomSchemas schemas = new RandomSchemas(random);
        schemas.chameleon();
        schemas.redefined();
        for (int i = 4 + random.nextInt(9); i > 0; i--) {
            schemas.component(schemas.chance(25) ? "b" : "a");
        }
        schemas.files.get("a").append("<xs:element name='root'>" + schemas.complexType("", 0) + "</xs:element>\n");
        String xml = "<xs:import namespace='http://www.w3.org/XML/1998/namespace' schemaLocation='xml.xsd'/>";
        return Map.of(
                "a.xsd",
                        schemas.file(
                                "a",
                                "urn:a",
                                xml + "<xs:import namespace='urn:b' schemaLocation='b.xsd'/>"
                                        + "<xs:include schemaLocation='c.xsd'/><xs:redefine schemaLocation='r.xsd'>"
                                        + schemas.redefinition + "</xs:redefine>"),
                "b.xsd", schemas.file("b", "urn:b", xml + "<xs:import namespace='urn:a' schemaLocation='a.xsd'/>"),
                "c.xsd", schemas.file("c", "", ""),
                "r.xsd", schemas.file("r", "urn:a", ""));
    }

    private String file(String file, String namespace, String imports) {
        return "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns:a='urn:a' xmlns:b='urn:b'"
                + (namespace.isEmpty() ? "" : " targetNamespace='" + namespace + "'")
                + maybe(70, " elementFormDefault='qualified'") + maybe(15, " attributeFormDefault='qualified'")
                + ">\n" + imports + "\n" + files.get(file) + "</xs:schema>";
    }

    private void chameleon() {
        files.get("c")
                .append("<xs:simpleType name='Size'>" + enumeration() + "</xs:simpleType><xs:complexType name='Shared'>"
                        + "<xs:sequence><xs:element name='size' type='Size'" + occurs()
                        + "/></xs:sequence></xs:complexType>\n");
        simpleTypes.add("a:Size");
        complexTypes.add(new Complex("a:Shared", null, false, false));
    }

    private void redefined() {
        files.get("r")
                .append("<xs:complexType name='Old'><xs:sequence><xs:element name='first' type='xs:int'" + occurs()
                        + "/></xs:sequence></xs:complexType>\n");
        redefinition = maybe(
                60,
                "<xs:complexType name='Old'><xs:complexContent><xs:extension base='a:Old'><xs:sequence>"
                        + "<xs:element name='second' type='xs:date'" + occurs()
                        + "/></xs:sequence></xs:extension></xs:complexContent></xs:complexType>");
        complexTypes.add(new Complex("a:Old", null, false, false));
    }

    private void component(String file) {
        String name = (chance(50) ? "T" : "t") + unique++;
        String qualified = file + ":" + name;
        String text = switch (random.nextInt(10)) {
            case 0 ->
                added(
                        simpleTypes,
                        qualified,
                        "<xs:simpleType name='" + name + "'>" + simpleContent() + "</xs:simpleType>");
            case 1 -> added(groups, qualified, "<xs:group name='" + name + "'>" + group(1, "") + "</xs:group>");
            case 2 -> added(attributes, qualified, "<xs:attribute name='" + name + "' type='" + simpleType() + "'/>");
            case 3, 4, 5 -> globalElement(file);
            default -> complexType(qualified, 0);
        };
        files.get(file).append(text).append('\n');
    }

    private String globalElement(String file) {
        String name = chance(50) ? pick(NAMES) : "e" + unique++;
        String start =
                "<xs:element name='" + name + "'" + maybe(25, " nillable='true'") + maybe(10, " abstract='true'");
        if (!elements.isEmpty() && chance(50)) {
            Global head = pick(elements);
            start += " substitutionGroup='" + head.name() + "'";
            if (head.type().isEmpty() || chance(50)) {
                return added(elements, new Global(file + ":" + name, head.type()), start + "/>");
            }
            String extension = "<xs:complexType><xs:complexContent><xs:extension base='" + head.type() + "'>"
                    + attributes() + "</xs:extension></xs:complexContent></xs:complexType>";
            return added(elements, new Global(file + ":" + name, ""), start + ">" + extension + "</xs:element>");
        }
        String type = chance(60) ? pick(complexTypes).name() : "";
        String rest = !type.isEmpty()
                ? " type='" + type + "'/>"
                : chance(15)
                        ? "/>"
                        : chance(50) ? " type='" + simpleType() + "'/>" : ">" + complexType("", 1) + "</xs:element>";
        return added(elements, new Global(file + ":" + name, type), start + rest);
    }

    private String complexType(String qualified, int depth) {
        Complex base = chance(40) ? pick(complexTypes) : null;
        boolean simple = base != null ? base.simple() : chance(15);
        boolean mixed = base != null ? base.mixed() : !simple && chance(12);
        boolean restricts = base != null && (base.particle() != null || simple) && chance(35);
        String particle = null;
        String content;
        if (simple) {
            content = derivation(
                    "simpleContent",
                    restricts,
                    base != null ? base.name() : simpleType(),
                    restricts ? "" : attributes());
        } else if (base != null) {
            content = derivation(
                    "complexContent",
                    restricts,
                    base.name(),
                    restricts ? base.particle() : maybe(75, group(depth + 1, occurs())) + attributes());
        } else {
            String self = qualified.isEmpty() || chance(75)
                    ? ""
                    : "<xs:element name='again' type='" + qualified + "' minOccurs='0' maxOccurs='2'/>";
            particle = chance(12)
                    ? all(depth)
                    : chance(20)
                            ? "<xs:sequence>" + localElement(depth, " minOccurs='0' maxOccurs='unbounded'")
                                    + "</xs:sequence>"
                            : "<xs:sequence>" + group(depth, occurs()) + self + maybe(40, particle(depth + 1))
                                    + "</xs:sequence>";
            content = particle + maybe(60, attributes());
        }
        if (qualified.isEmpty()) {
            return "<xs:complexType" + (mixed ? " mixed='true'>" : ">") + content + "</xs:complexType>";
        }
        boolean repeatable = particle != null && !particle.contains("Type>");
        return added(
                complexTypes,
                new Complex(qualified, repeatable ? particle : null, mixed, simple),
                "<xs:complexType name='" + qualified.substring(2) + "'" + maybe(10, " abstract='true'")
                        + (mixed ? " mixed='true'>" : ">") + content + "</xs:complexType>");
    }

    private static String derivation(String kind, boolean restricts, String base, String content) {
        String method = restricts ? "restriction" : "extension";
        return "<xs:%s><xs:%s base='%s'>%s</xs:%2$s></xs:%1$s>".formatted(kind, method, base, content);
    }

    private String all(int depth) {
        return "<xs:all" + maybe(20, " minOccurs='0'") + ">"
                + some(2, 4, () -> localElement(depth, maybe(50, " minOccurs='0'"))) + "</xs:all>";
    }

    private String group(int depth, String occurs) {
        String kind = chance(55) ? "sequence" : "choice";
        return "<xs:" + kind + occurs + ">" + some(1, 4, () -> particle(depth + 1)) + "</xs:" + kind + ">";
    }

    private String particle(int depth) {
        if (depth < 3 && chance(20)) {
            return group(depth, occurs());
        } else if (!groups.isEmpty() && chance(8)) {
            return "<xs:group ref='" + pick(groups) + "'" + occurs() + "/>";
        } else if (!elements.isEmpty() && chance(25)) {
            return "<xs:element ref='" + pick(elements).name() + "'" + occurs() + "/>";
        } else if (chance(8)) {
            return "<xs:any namespace='" + pick(List.of("##any", "##other", "urn:x", "urn:y", "urn:b", "##local"))
                    + "' processContents='" + pick(List.of("lax", "skip")) + "'" + occurs() + "/>";
        }
        return localElement(depth, occurs());
    }

    private String localElement(int depth, String occurs) {
        if (depth < 3 && chance(15)) {
            String type =
                    chance(70) ? complexType("", depth + 1) : "<xs:simpleType>" + simpleContent() + "</xs:simpleType>";
            return "<xs:element name='n" + unique++ + "'" + occurs + maybe(15, " nillable='true'") + ">" + type
                    + "</xs:element>";
        }
        String name = pick(NAMES);
        if (!localTypes.containsKey(name)) {
            String type =
                    chance(6) ? "" : chance(35) ? " type='" + pick(complexTypes).name() + "'" : typeAndDefault();
            localTypes.put(name, type + maybe(20, " nillable='true'") + maybe(10, " form='unqualified'"));
        }
        return "<xs:element name='" + name + "'" + localTypes.get(name) + occurs + "/>";
    }

    private String attributes() {
        return some(
                        0,
                        3,
                        () -> chance(20)
                                ? "<xs:attribute ref='" + pick(attributes) + "'/>"
                                : "<xs:attribute name='" + pick(NAMES) + "'" + attributeType()
                                        + maybe(10, " form='qualified'") + "/>")
                + maybe(12, "<xs:anyAttribute processContents='skip'/>");
    }

    private String attributeType() {
        String type = typeAndDefault();
        return type + (type.contains("default") ? "" : maybe(30, " use='required'"));
    }

    private String typeAndDefault() {
        if (chance(80)) {
            return " type='" + simpleType() + "'";
        }
        String[] pair = pick(List.of(
                        "int 7",
                        "string text",
                        "boolean true",
                        "decimal 12.50",
                        "double 1E3",
                        "float INF",
                        "long -1",
                        "short 7",
                        "date 2026-03-14Z",
                        "time 09:30:00",
                        "dateTime 2026-03-14T09:30:00",
                        "hexBinary 0FB7",
                        "integer 7"))
                .split(" ");
        return " type='xs:" + pair[0] + "' " + (chance(70) ? "default" : "fixed") + "='" + pair[1] + "'";
    }

    private String simpleType() {
        return chance(30) ? pick(simpleTypes) : "xs:" + pick(BUILT_IN);
    }

    private String simpleContent() {
        return switch (random.nextInt(7)) {
            case 0 -> "<xs:list itemType='" + simpleType() + "'/>";
            case 1 -> "<xs:union memberTypes='xs:int " + pick(simpleTypes) + "'/>";
            case 2 -> "<xs:union memberTypes='a:Size'><xs:simpleType>" + enumeration() + "</xs:simpleType></xs:union>";
            case 3 ->
                "<xs:restriction base='xs:integer'><xs:minInclusive value='-1'/><xs:maxInclusive value='"
                        + pick(List.of("99", "4294967295")) + "'/></xs:restriction>";
            case 4 -> "<xs:restriction base='xs:int'><xs:pattern value='[0-9]{3}'/></xs:restriction>";
            case 5 -> "<xs:restriction base='" + simpleType() + "'/>";
            default -> enumeration();
        };
    }

    private String enumeration() {
        return "<xs:restriction base='xs:" + pick(List.of("string", "token")) + "'>"
                + some(1, 5, () -> "<xs:enumeration value='" + pick(SPELLINGS) + "'/>") + "</xs:restriction>";
    }

    private String occurs() {
        return pick(List.of(
                "",
                "",
                "",
                "",
                " minOccurs='0'",
                " minOccurs='0'",
                " maxOccurs='unbounded'",
                " minOccurs='0' maxOccurs='unbounded'",
                " minOccurs='2' maxOccurs='2'"));
    }

    private String some(int least, int most, Supplier<String> part) {
        return Stream.generate(part)
                .limit(least + random.nextInt(most - least + 1))
                .collect(Collectors.joining());
    }

    private static <T> String added(List<T> known, T component, String text) {
        known.add(component);
        return text;
    }

    private String maybe(int percent, String text) {
        return chance(percent) ? text : "";
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
