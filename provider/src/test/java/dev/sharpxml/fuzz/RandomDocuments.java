package dev.sharpxml.fuzz;

import static dev.sharpxml.testing.Reads.bytes;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes well-formed documents with every spelling that XML allows, and spoils them. */
final class RandomDocuments {
    private static final List<String> PROLOGS = List.of(
            "",
            "",
            "\uFEFF",
            "<?xml version=\"1.0\" encoding=\"utf-8\"?>",
            "<?xml version='1.0'?>\r\n",
            "\uFEFF<?xml version=\"1.0\" encoding='UTF-8' standalone=\"yes\" ?>\n<!-- é -->\n",
            "<?xml version='1.1'?>",
            "\n ",
            "<!DOCTYPE a>",
            "<?a b?>");
    private static final List<String> EPILOGS = List.of("", "", "", "\n", "\r\n ", "<!--a-->", "<?a?>", "\0\0");
    private static final List<String> NAMES = List.of(
            "Name",
            "Next",
            "Items",
            "Everything",
            "Tags",
            "string",
            "Open",
            "Own",
            "Node",
            "Mixed",
            "name",
            "a",
            "é上",
            "p:a",
            "q:Kind",
            "AVeryLongNameOfMoreThanSixteenBytes",
            "a.b-c_9");
    private static final List<String> LEAVES = List.of(
            "<Count>12</Count>",
            "<Name>a</Name>",
            "<Colour>Red</Colour>",
            "<q:Kind>p:b</q:Kind>",
            "<When> 2026-03-14T09:30:00Z </When>",
            "<Numbers><int>1</int> <int>2</int></Numbers>",
            "<Price Currency='EUR'>2.5</Price>",
            "<Name></Name>",
            "<Shape xmlns:i='http://www.w3.org/2001/XMLSchema-instance' i:type='Circle' Radius='1'/>");
    private static final List<String> ATTRIBUTES =
            List.of("a", "b", "é", "p:a", "p:c", "q:d", "xml:lang", "AnAttributeWithALongName");
    private static final List<String> DECLARATIONS = List.of(
            "xmlns=''",
            "xmlns='urn:b'",
            "xmlns:p='urn:é&amp;&#10;'",
            "xmlns:r=\"urn:a\"",
            "xml:space='preserve'",
            "xml:space='default'");
    private static final List<String> TEXTS = List.of(
            "a",
            "plain text that is longer than a word",
            " ",
            "\n  ",
            "\r\n",
            "\r",
            "\t",
            "&amp;",
            "&lt;",
            "&gt;",
            "&quot;",
            "&apos;",
            "&#233;",
            "&#x1F600;",
            "&#13;",
            "&#x0000000041;",
            "é",
            "上海",
            "😀",
            "\uFFFD",
            ">",
            "] ",
            "]] ",
            "#",
            "\u007F",
            "\u0085",
            "\u2028");
    private static final List<String> SPACES = List.of(" ", " ", " ", "  ", "\n", "\r\n\t");
    private static final List<String> SLIPS = List.of(
            "<",
            ">",
            "&",
            "/",
            "=",
            "'",
            "\"",
            ":",
            " ",
            "]]>",
            "--",
            "<!",
            "<?",
            "\r",
            "\0",
            "\u001F",
            "\uFFFE",
            "\uFFFF",
            "&#0;",
            "&#x1F;",
            "&#xFFFF;",
            "&#xD83D;",
            "&#xD83D;&#xDE00;",
            "&#x110000;",
            "&#;",
            "&nbsp;",
            " a='1'",
            " xmlns:p=''",
            " xmlns:xml='a'",
            " r:a='1'",
            " xmlns:p='urn:a'",
            "<a>",
            "</a>",
            "<xmlns:a/>");
    private static final List<String> BAD_UTF8 =
            List.of("80", "c0af", "c2", "e080af", "e4b8", "eda080", "f08080af", "f4908080", "f888808080", "ff");

    private final Random random;

    RandomDocuments(long seed) {
        this.random = new Random(seed);
    }

    String document(String root) {
        StringBuilder xml =
                new StringBuilder(pick(PROLOGS)).append('<').append(root).append(" xmlns:p='urn:p' xmlns:q='urn:a'>");
        content(xml, 3, root.startsWith("ArrayOf"));
        return xml.append("</").append(root).append('>').append(pick(EPILOGS)).toString();
    }

    private void content(StringBuilder xml, int depth, boolean items) {
        for (int nodes = random.nextInt(2 * depth + 2); nodes > 0; nodes--) {
            switch (random.nextInt(depth == 0 ? 4 : 14)) {
                case 0, 1 -> xml.append(text());
                case 2 -> xml.append(pick(SPACES));
                case 3 ->
                    xml.append(pick(List.of(
                                    "<![CDATA[%s]]>",
                                    "<![CDATA[<%s]]]>", "<!--%s-->", "<!---%s -->", "%s", "%s", "<?a %s?>"))
                            .formatted(text()));
                case 4, 5, 6, 7 -> xml.append(pick(LEAVES));
                default -> element(xml, items ? "Everything" : pick(NAMES), random.nextInt(depth));
            }
        }
    }

    private void element(StringBuilder xml, String name, int depth) {
        xml.append('<').append(name);
        for (String attribute : random.nextInt(3) > 0 ? List.<String>of() : ATTRIBUTES) {
            if (random.nextInt(4) == 0) {
                String quote = pick(List.of("'", "\""));
                xml.append(pick(SPACES))
                        .append(attribute)
                        .append(pick(List.of("=", "=", " =\n")))
                        .append(quote)
                        .append(text())
                        .append(quote.equals("'") ? "\"" : "")
                        .append(quote);
            }
        }
        xml.append(random.nextInt(6) == 0 ? " " + pick(DECLARATIONS) : "")
                .append(random.nextInt(8) == 0 ? pick(SPACES) : "");
        if (random.nextInt(5) == 0) {
            xml.append("/>");
        } else {
            content(xml.append('>'), depth, false);
            xml.append("</")
                    .append(name)
                    .append(random.nextInt(8) == 0 ? pick(SPACES) : "")
                    .append('>');
        }
    }

    private String text() {
        return Stream.generate(() -> pick(TEXTS)).limit(random.nextInt(4)).collect(Collectors.joining());
    }

    /** With one slip, one run of bad UTF-8, a few bytes missing, or its end cut off. */
    byte[] spoilt(byte[] xml) {
        int at = random.nextInt(xml.length);
        int kind = random.nextInt(8);
        byte[] added =
                kind < 4 ? bytes(pick(SLIPS)) : kind == 4 ? HexFormat.of().parseHex(pick(BAD_UTF8)) : new byte[0];
        int resume = kind == 7 ? xml.length : Math.min(xml.length, at + (kind > 4 ? 1 + random.nextInt(3) : 0));
        return ByteBuffer.allocate(at + added.length + xml.length - resume)
                .put(xml, 0, at)
                .put(added)
                .put(xml, resume, xml.length - resume)
                .array();
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
