package dev.sharpxml.fuzz;

import static dev.sharpxml.testing.Reads.bytes;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Good inputs for the fuzzer to start from. */
public final class Seeds {
    record Seed(int choice, byte[] input) {}

    private static final String EVERYTHING = """
            <Everything xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:x="http://www.w3.org/2001/XMLSchema"
                Id="1" Days="2026-03-14 2026-03-15" Flags="Red Green">%s</Everything>""";

    private static final List<String> MEMBERS = List.of(
            "<count>+8</count><Count/><Kind xmlns='urn:a'>x:int</Kind><Name>a&amp;&#233;<![CDATA[<]]><!--c--></Name>",
            "<Colour> red </Colour><When>2026-03-14 09:30</When><Data>AQID</Data><Numbers><int>1</int></Numbers>",
            "<Tags><string>a</string></Tags><Rates><Item><Key>k</Key><Value>1E3</Value></Item></Rates><Other a='b'/>",
            "<Value xsi:type='x:dateTime'>2026-03-14T09:30:00Z</Value><Next><Value a='1'>b<c/></Value></Next>",
            "<Shape xsi:type='Group'><Shape xsi:type='Circle' Radius='2.5'/><Shape xsi:nil='true'/></Shape>",
            "<Price Currency='EUR'>2.50</Price><Mixed>a<N>1</N>b<C Radius='1'><Id/></C></Mixed><Own>a<b/></Own>",
            "<Parcel Id=\"1\" Code=\"é\"><Fragile>true</Fragile><Size>L</Size><Weight Unit=\"g\">1.5</Weight><Note /></Parcel>",
            "<Parcel><Mark xsi:type=\"Stamp\" Cents=\"5\"><Text>refuse</Text></Mark><Rows><ArrayOfInt><int>1</int></ArrayOfInt></Rows></Parcel>",
            "<Parcel xmlns:p='urn:a'><p:Floor>1</p:Floor><p:Stamp><p:Text>a</p:Text></p:Stamp><Part><Inner /></Part></Parcel>",
            "<Open xmlns:p='urn:p' p:a='1'><p:b xml:space='preserve'> <?c d?></p:b></Open><Node><a>b</a></Node>");

    private static final String SETTINGS = """
            <Settings name="a"><Rate>7,2</Rate><Mark>x</Mark><Children><Child><name>b</name></Child></Children>
            <Extras><a_x0020_b c="d">e<f/><f/></a_x0020_b></Extras></Settings>""";

    /** One for each of the fuzzer's scalars, in order. */
    private static final String SCALARS = """
            true -128 +5 9223372036854775807 65 1.5E-7 -1.7976931348623157E+308 1E3 12345678901234567890123
            {0f8fad5b-d9cb-469f-a165-70867728950e} AQID xml:lang 2026-03-14T09:30:00.1234567 2026-03-14T24:00:00Z
            2026-03-14T09:30+02:00 999999999-12-31T23:59:59-14:00 0001-01-01T00:00:00 2026-03-14 2026-03-14T00:00:00
            09:30:00+01:00 09:30:00.5 -P1Y2M3DT4H5M6.7S P1Y2M3D 2026Z 2026-03 --03-14 Europe/Paris +02:00 urn:a
            file:/a?b#c en-GB EUR""";

    private Seeds() {}

    /** Writes the seeds into the folder given. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        int number = 0;
        for (Seed seed : all()) {
            byte[] input = ByteBuffer.allocate(seed.input().length + 1)
                    .put((byte) seed.choice())
                    .put(seed.input())
                    .array();
            Files.write(folder.resolve("seed-" + number++), input);
        }
    }

    static List<Seed> all() {
        List<Seed> seeds = new ArrayList<>();
        for (String members : MEMBERS) {
            String item = EVERYTHING.formatted(members);
            seeds.add(new Seed(0, bytes(item)));
            seeds.add(new Seed(1, bytes("<ArrayOfEverything>" + item + "</ArrayOfEverything>")));
        }
        for (String encoding : List.of("utf-8", "utf-16", "utf-32", "shift_jis", "windows-1252")) {
            String xml = "<?xml version='1.0' encoding='" + encoding + "' standalone='no'?>\r\n"
                    + "<!DOCTYPE Everything PUBLIC 'a' 'b'><Everything><Name>§</Name></Everything>";
            seeds.add(new Seed(0, xml.getBytes(Charset.forName(encoding))));
        }
        seeds.add(new Seed(2, bytes(SETTINGS)));
        seeds.add(new Seed(3, bytes(SETTINGS)));
        String[] scalars = SCALARS.split("\\s");
        for (int i = 0; i < scalars.length; i++) {
            seeds.add(new Seed(scalars.length + i, bytes(scalars[i])));
        }
        return seeds;
    }
}
