package dev.sharpxml.limits;

import dev.sharpxml.TypeRef;
import dev.sharpxml.XDocSerializer;
import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.fuzz.Everything;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The shapes that input can have if it never ends, each with the limit that stops it. */
enum Flood {
    TEXT("maxTextLength", "<Everything><Name>", "x"),
    WIDE_TEXT("maxTextLength", "<Everything><Name>", "я"),
    TEXT_IN_PIECES("maxTextLength", "<Everything><Name>", "xxxxxxxx<!---->"),
    TEXT_BETWEEN_ELEMENTS("maxTextLength", "<Everything><Price>", "1".repeat(50) + "<a/>"),
    REFERENCES("maxTextLength", "<Everything><Name>", "&lt;"),
    ONE_REFERENCE("maxTextLength", "<Everything><Name>&#", "0"),
    NUMBER("maxTextLength", "<Everything><Count>", "9"),
    CDATA("maxTextLength", "<Everything><Name><![CDATA[", "x]]"),
    EMPTY_CDATA("maxDocumentSize", "<Everything><Name>", "<![CDATA[]]>"),
    COMMENT("maxTextLength", "<Everything><!--", "x"),
    COMMENTS("maxDocumentSize", "<Everything>", "<!---->"),
    INSTRUCTION("maxTextLength", "<Everything><?a ", "x"),
    INSTRUCTIONS("maxDocumentSize", "<Everything>", "<?a?>"),
    SPACE_AT_THE_START("maxDocumentSize", "", "\n"),
    SPACE_IN_THE_DECLARATION("maxTextLength", "<?xml ", " "),
    SPACE_IN_A_TAG("maxTextLength", "<Everything", " "),
    SPACE_IN_THE_ROOT("maxTextLength", "<Everything>", " "),
    SPACE_AT_THE_END("maxTextLength", "<Everything/>", "\r\n"),
    DOCTYPE("maxTextLength", "<!DOCTYPE a [", "<!ENTITY a 'b'>"),
    SYSTEM_ID("maxTextLength", "<!DOCTYPE a SYSTEM '", "x"),
    NAME("maxNameLength", "<Everything><", "x"),
    ATTRIBUTE_NAME("maxNameLength", "<Everything ", "x"),
    ENTITY_NAME("maxNameLength", "<Everything>&", "x"),
    ATTRIBUTE_VALUE("maxTextLength", "<Everything a='", "x"),
    NAMESPACE("maxTextLength", "<Everything xmlns:a='", "x"),
    ATTRIBUTES("maxAttributes", "<Everything", " a$=''"),
    LONG_ATTRIBUTES("maxTextLength", "<Everything", " a$='" + "x".repeat(1_000_000) + "'"),
    DECLARATIONS("maxAttributes", "<Everything", " xmlns:a$='b'"),
    NESTED_DECLARATIONS("maxAttributes", "<Everything>", "<a" + " xmlns:a$='b'".repeat(900) + ">"),
    FULL_TAGS("maxDocumentSize", "<Everything>", "<a" + numbered(" a%d=''", 1000) + "/>"),
    FULL_DECLARATIONS("maxDocumentSize", "<Everything>", "<a" + numbered(" xmlns:a%d='b'", 1000) + "/>"),
    COLLIDING_ATTRIBUTES("maxDocumentSize", "<Everything>", "<a" + colliding() + "/>"),
    DISTANT_PREFIXES("maxDocumentSize", crowdedScope(), "<a0:a a0:b='' a0:c=''/>"),
    NESTING("maxDepth", "<Everything>", "<Next>"),
    SKIPPED_NESTING("maxDepth", "<Everything>", "<a>"),
    SKIPPED_ELEMENTS("maxElements", "<Everything>", "<a/>"),
    REPEATS("maxElements", "<Everything>", "<Name/>"),
    DISTINCT_NAMES("maxElements", "<Everything>", "<a$/>"),
    DISTINCT_LONG_NAMES("maxDocumentSize", "<Everything>", "<" + "a".repeat(900) + "$/>"),
    DISTINCT_ATTRIBUTES("maxDocumentSize", "<Everything>", "<a" + " a$=''".repeat(20) + "/>"),
    DISTINCT_NAMESPACES("maxDocumentSize", "<Everything>", "<a xmlns='urn:$'/>"),
    DISTINCT_PREFIXES("maxDocumentSize", "<Everything>", "<a" + " xmlns:a$='b'".repeat(20) + "/>"),
    FORGIVEN_FAULTS(
            "maxDocumentSize",
            "<Everything>" + "<Next>".repeat(490) + "<Items>",
            "<Everything><when>2026-13-01</when><When/></Everything>"),
    NUMBERS("maxElements", "<Everything><Numbers>", "<int>1000</int>"),
    STRINGS("maxDocumentSize", "<Everything><Tags>", "<string>я$</string>"),
    ENTRIES("maxElements", "<Everything><Rates>", "<Item><Key>$</Key></Item>"),
    MIXED("maxElements", "<Everything><Mixed>", "text<C/>"),
    OWN_CONTENT("maxElements", "<Everything><Own>", "<a/>"),
    DOM_ELEMENTS("maxElements", "<Everything><Open>", "<a/>"),
    DOM_NAMES("maxElements", "<Everything><Open>", "<a$/>"),
    DOM_PREFIXES("maxElements", "<Everything><Open xmlns:p='b'>", "<p:a/>"),
    DOM_ATTRIBUTES("maxElements", "<Everything><Open>", "<a b='c'/>"),
    DOM_COMMENTS("maxElements", "<Everything><Node><a>", "<!--b-->"),
    DOM_TEXT("maxElements", "<Everything><Value>", "<a>я" + "x".repeat(40) + "</a>"),
    DOM_NESTING("maxDepth", "<Everything><Value>", "<a>"),
    DECIMALS("maxDocumentSize", new TypeRef<List<BigDecimal>>() {}, "<ArrayOfDecimal>", "<decimal>1E999</decimal>"),
    STREAMED_ITEM("maxElements", new TypeRef<Stream<Everything>>() {}, "<ArrayOfEverything><Everything>", "<a/>"),
    STREAM_WITHOUT_ITEMS("maxElements", new TypeRef<Stream<Everything>>() {}, "<ArrayOfEverything>", "<a/>"),
    TREE_ITEMS("maxElements", conventional(Object.class), "<a>", "<b>c</b>"),
    TREE_KEYS("maxElements", conventional(Object.class), "<a>", "<b$/>"),
    TREE_MAPS("maxElements", conventional(Object.class), "<a>", "<b c='d'/>"),
    TREE_TEXT("maxElements", conventional(Object.class), "<a>", "<b>я" + "x".repeat(14) + "</b>"),
    TREE_NESTING("maxDepth", conventional(Object.class), "<a>", "<b>"),
    MAP_KEYS("maxElements", conventional(Map.class), "<a>", "<b$/>");

    final String limit;
    private final XmlSerializer<?> serializer;
    private final String head;
    private final String piece;

    Flood(String limit, String head, String piece) {
        this(limit, XmlSerializer.of(Everything.class), head, piece);
    }

    Flood(String limit, TypeRef<?> type, String head, String piece) {
        this(limit, XmlSerializer.of(type), head, piece);
    }

    Flood(String limit, XmlSerializer<?> serializer, String head, String piece) {
        this.limit = limit;
        this.serializer = serializer;
        this.head = head;
        this.piece = piece;
    }

    /** Reads until it is refused, and returns the sort of fault and its reason. */
    String read() {
        try {
            Object value = serializer.deserialize(Repeating.forever(head, piece));
            return "read " + (value instanceof Stream<?> items ? items.count() : value);
        } catch (XmlReadException e) {
            return e.kind() + " " + e.reason();
        }
    }

    private static XmlSerializer<?> conventional(Class<?> type) {
        return XDocSerializer.create().serializer(type);
    }

    static String numbered(String format, int count) {
        return IntStream.range(0, count).mapToObj(format::formatted).collect(Collectors.joining());
    }

    /** The three pairs have one hash code, and so have all the names made of them. */
    private static String colliding() {
        List<String> pairs = List.of("an", "bO", "c0");
        StringBuilder attributes = new StringBuilder();
        for (int i = 0; i < 1000; i++) {
            attributes.append(" x");
            for (int place = 0, rest = i; place < 7; place++, rest /= pairs.size()) {
                attributes.append(pairs.get(rest % pairs.size()));
            }
            attributes.append("=''");
        }
        return attributes.toString();
    }

    private static String crowdedScope() {
        return "<Everything" + numbered(" xmlns:a%d='b'", 1000) + "><a" + numbered(" xmlns:b%d='b'", 1000) + ">";
    }
}
