package dev.sharpxml.importer.internal.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A file that cannot be imported gets one message with the remedy, and nothing in a file becomes code or a path. */
class BadInputTest extends MonoTestBase {

    private static final String MODEL = "[XmlRoot] public class Order { public int Id; }";
    private static final byte[] LAUNCHER_MARK =
            HexFormat.of().parseHex("8b1202b96a612038727b930214d7a03213f5b9e6efae3318ee3b2dce24b36aae");

    @Test
    void aFileThatIsNoAssemblyIsCalledWhatItIs() throws Exception {
        byte[] nativeLibrary = Files.readAllBytes(library("Models", MODEL));
        ByteBuffer headers = ByteBuffer.wrap(nativeLibrary).order(ByteOrder.LITTLE_ENDIAN);
        int cliDirectory = headers.getInt(0x3C) + 24 + 96 + 14 * 8;
        headers.putLong(cliDirectory, 0);
        byte[] elf = {0x7F, 'E', 'L', 'F'};

        assertThat(refusal(nativeLibrary)).contains("is native code", "Name the managed .dll");
        assertThat(refusal(elf)).contains("is native code");
        assertThat(refusal(launcher(elf, 4096))).contains("single-file bundle", "PublishSingleFile=false");
        assertThat(refusal(launcher(nativeLibrary, 4096))).contains("single-file bundle");
        assertThat(refusal(launcher(nativeLibrary, 0))).contains("native launcher", "Name the .dll beside it");
        assertThat(refusal("public class Order {}".getBytes(StandardCharsets.UTF_8)))
                .contains("is not a .NET assembly");
        assertThat(refusal(new byte[0])).contains("is not a .NET assembly");
    }

    @Test
    void aFileThatIsCutOffAnywhereIsCalledThat() throws Exception {
        byte[] whole = Files.readAllBytes(library("Models", MODEL));

        for (int length = 2; length < whole.length; length += 97) {
            assertThat(refusal(Arrays.copyOf(whole, length))).contains("is cut off", "Copy it again");
        }
    }

    @Test
    void aReferenceAssemblyIsRefusedWhereverItStands() throws Exception {
        Path reference = library("Models", "[assembly: System.Runtime.CompilerServices.ReferenceAssembly] " + MODEL);
        Path api = library("Api", "[XmlRoot] public class Reply { public Order Order; }", "-r:" + reference);

        assertThat(importing(reference).refusal())
                .contains("Models.dll is a reference assembly", "from bin or publish");
        assertThat(importing(api).refusal()).contains("Models.dll is a reference assembly");
        assertThat(out()).doesNotExist();
    }

    @Test
    void namesAndStringsStayText() throws Exception {
        Path library = library("Models", """
                namespace NamespaceMarker
                {
                    public enum Kind { ConstantMarker___ }
                    [XmlRoot("\\"); class X { //")] public class TypeMarker_____
                    {
                        public string FieldMarker______ = "\\"; static { System.exit(1); } \\\\u0022 \\ud800";
                        [Obsolete("*/ class Y {} /*")] public Kind Kind;
                    }
                }
                """);
        String bytes = Files.readString(library, StandardCharsets.ISO_8859_1)
                .replace("NamespaceMarker", "../../../escape")
                .replace("TypeMarker_____", "/../../../Order")
                .replace("FieldMarker______", "a; int b = 1; //\n")
                .replace("ConstantMarker___", "A; static {} /*\\u");
        Files.writeString(library, bytes, StandardCharsets.ISO_8859_1);

        importing(library).succeeded();

        try (Stream<Path> files = Files.walk(work)) {
            assertThat(files.filter(file -> file.toString().endsWith(".java")))
                    .hasSize(2)
                    .allMatch(file -> file.startsWith(out().resolve("p")));
        }
        compileImported();
    }

    @Test
    void codeThatNeverEndsIsGivenUp() throws Exception {
        Path library = library("Models", """
                public class Spinning { public int A = 1; public Spinning() { while (true) A += A; } }
                public class Nesting { public Nesting Inner = new Nesting { Inner = null }; }
                public class Doubling { public string Text = "x"; public Doubling() { for (;;) Text += Text; } }
                """);

        assertThat(importing(library, "--all").succeeded().err())
                .contains(
                        "Spinning: Its constructor uses more code than the importer follows",
                        "Nesting: Its constructor uses calls nested more than 32 deep",
                        "Doubling: Its constructor uses more code than the importer follows");
        compileImported();
    }

    @Test
    void damageGivesOnlyTheImportersOwnError() throws Exception {
        MetadataFuzzer.Tally tally = new MetadataFuzzer(
                        List.of(Mono.compile(work.resolve("bin/Models.dll"), List.of(Mono.source("StandIns")))),
                        work,
                        1)
                .run(300);

        assertThat(tally.faults()).isEmpty();
        assertThat(tally.imported()).isPositive();
        assertThat(tally.refused()).isPositive();
    }

    private static byte[] launcher(byte[] program, long bundleOffset) {
        return ByteBuffer.allocate(program.length + Long.BYTES + LAUNCHER_MARK.length)
                .put(program)
                .putLong(bundleOffset)
                .put(LAUNCHER_MARK)
                .array();
    }

    private String refusal(byte[] content) throws IOException {
        String message =
                importing(Files.write(work.resolve("Given.dll"), content)).refusal();
        assertThat(message).hasLineCount(1).contains("Given.dll");
        assertThat(out()).doesNotExist();
        return message;
    }
}
