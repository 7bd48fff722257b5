package dev.sharpxml.writing;

import static dev.sharpxml.testing.Reads.refusalToWrite;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sharpxml.TypeRef;
import dev.sharpxml.XmlConverter;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.testing.OpenFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileTest {
    private static final XmlSerializer<Stream<String>> LINES = XmlSerializer.of(new TypeRef<>() {});
    private static final XmlSerializer<Note> NOTES = Note.writer(settings -> settings);
    private static final Note NOTE = new Note("é", null, null);

    @TempDir
    Path folder;

    @Test
    void makesOrReplacesAFileAndLeavesNoOther() throws IOException {
        Path file = folder.resolve("note.xml");

        NOTES.serialize(new Note("a much longer title", null, null), file);
        NOTES.serialize(NOTE, file);

        assertThat(Files.readString(file)).isEqualTo("<Note Title=\"é\" />");
        assertThat(NOTES.deserialize(file)).isEqualTo(NOTE);
        assertThat(folder.toFile().list()).containsExactly("note.xml");
    }

    @Test
    void theOldFileIsWholeDuringAndAfterAFailure() throws IOException {
        Path file = Files.writeString(folder.resolve("lines.xml"), "old");
        List<Long> sizes = new ArrayList<>();
        Stream<String> lines = Stream.of("a".repeat(100_000), "b", "\0")
                .peek(line -> sizes.add(file.toFile().length()));

        assertThat(refusalToWrite(() -> LINES.serialize(lines, file)).path()).isEqualTo("/ArrayOfString/string[3]");

        assertThat(sizes).containsExactly(3L, 3L, 3L);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("lines.xml");
    }

    @Test
    void aFileCanBeRewrittenFromItself() {
        Path file = folder.resolve("lines.xml");
        LINES.serialize(Stream.of("a", "b"), file);

        LINES.serialize(LINES.deserialize(file).map(line -> line + line), file);

        assertThat(LINES.deserialize(file)).containsExactly("aa", "bb");
    }

    static final class Words implements XmlConverter<Stream<String>, String> {
        @Override
        public String toXml(Stream<String> words) {
            return words.collect(Collectors.joining(" "));
        }

        @Override
        public Stream<String> fromXml(String text) {
            return Stream.of(text.split(" "));
        }
    }

    @Test
    void aFileStaysOpenOnlyForAStreamThatIsStillReadingIt() throws IOException {
        XmlSerializer<Stream<String>> converted =
                Note.PLAIN.toBuilder().converter(new Words()).build().serializer(new TypeRef<>() {});
        Path lines = Files.writeString(folder.resolve("lines.xml"), "<ArrayOfString/>")
                .toRealPath();
        Path words = Files.writeString(folder.resolve("words.xml"), "<string>a b</string>")
                .toRealPath();

        try (Stream<String> unread = LINES.deserialize(lines)) {
            assertThat(converted.deserialize(words)).containsExactly("a", "b");
            assertThat(OpenFiles.paths()).contains(lines.toString()).doesNotContain(words.toString());
        }
        assertThat(OpenFiles.paths()).doesNotContain(lines.toString());
    }

    @Test
    void keepsPermissionsAndLinks() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"), "needs POSIX files");
        Path file = Files.writeString(folder.resolve("note.xml"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.xml"), file);

        NOTES.serialize(NOTE, link);

        assertThat(link).isSymbolicLink();
        assertThat(NOTES.deserialize(file)).isEqualTo(NOTE);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void aMissingFileOrFolderIsAFailingStream() {
        Path missing = folder.resolve("no/note.xml");

        assertThatThrownBy(() -> NOTES.serialize(NOTE, missing)).isInstanceOf(UncheckedIOException.class);
        assertThatThrownBy(() -> NOTES.deserialize(missing)).isInstanceOf(UncheckedIOException.class);
    }
}
