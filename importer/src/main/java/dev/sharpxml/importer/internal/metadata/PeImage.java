package dev.sharpxml.importer.internal.metadata;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;

/** The portable executable around the metadata (II.25). */
final class PeImage {

    private static final int DOS_MAGIC = 0x5A4D;
    private static final int PE_MAGIC = 0x4550;
    private static final int PE32_PLUS = 0x20B;
    private static final int CLI_DIRECTORY = 14;
    private static final int SECTION_HEADER_BYTES = 40;
    private static final int MAX_SECTIONS = 96;
    private static final Set<Long> ELF_AND_MACH_O = Set.of(0x464C457FL, 0xFEEDFACFL, 0xBEBAFECAL);

    /** Stands in each .NET launcher, after the offset of the files that are bundled with it. */
    private static final byte[] LAUNCHER_MARK =
            HexFormat.of().parseHex("8b1202b96a612038727b930214d7a03213f5b9e6efae3318ee3b2dce24b36aae");

    private record Section(long address, Bytes content) {}

    private final Path file;
    private final Bytes bytes;
    private final List<Section> sections = new ArrayList<>();
    private final Bytes metadata;

    PeImage(Path file, byte[] content) {
        this.file = file;
        this.bytes = new Bytes(file, content);
        if (content.length < 2 || bytes.numberAt(0, 2) != DOS_MAGIC) {
            throw withoutMetadata(content.length >= 4 && ELF_AND_MACH_O.contains(bytes.numberAt(0, 4)));
        }
        long headerAt = part(0x3C, 4).u32();
        Bytes header = part(headerAt, 24);
        if (header.i32() != PE_MAGIC) {
            throw withoutMetadata(false);
        }
        int sectionCount = header.skip(2).u16();
        int optionalLength = header.skip(12).u16();
        long cliHeader = cliHeaderAddress(part(headerAt + 24, optionalLength));
        if (cliHeader == 0) {
            throw withoutMetadata(true);
        }
        readSections(headerAt + 24 + optionalLength, sectionCount);
        Bytes cli = at(cliHeader).skip(8);
        this.metadata = at(cli.u32()).take(cli.i32());
    }

    Bytes metadata() {
        return metadata.from(0);
    }

    /** The bytes from a relative virtual address to the end of its section. */
    Bytes at(long address) {
        for (Section section : sections) {
            long offset = address - section.address();
            if (offset >= 0 && offset < section.content().length()) {
                return section.content().from(offset);
            }
        }
        throw bytes.damaged("an address lies in no section");
    }

    private static long cliHeaderAddress(Bytes optional) {
        int directoriesAt = optional.u16() == PE32_PLUS ? 112 : 96;
        boolean present = optional.numberAt(directoriesAt - 4, 4) > CLI_DIRECTORY;
        return present ? optional.numberAt(directoriesAt + CLI_DIRECTORY * 8, 4) : 0;
    }

    private void readSections(long tableAt, int count) {
        if (count > MAX_SECTIONS) {
            throw bytes.damaged("it claims " + count + " sections");
        }
        Bytes table = part(tableAt, (long) count * SECTION_HEADER_BYTES);
        for (int i = 0; i < count; i++) {
            Bytes section = table.take(SECTION_HEADER_BYTES).skip(12);
            long address = section.u32();
            long length = section.u32();
            sections.add(new Section(address, part(section.u32(), length)));
        }
    }

    private Bytes part(long offset, long length) {
        if (offset + length > bytes.length()) {
            throw new MetadataException(file + " is cut off: it has " + bytes.length()
                    + " bytes, and its headers describe at least " + (offset + length) + ". Copy it again.");
        }
        return bytes.slice(offset, length);
    }

    private MetadataException withoutMetadata(boolean isProgram) {
        int mark = bytes.indexOf(LAUNCHER_MARK);
        if (mark >= 8 && bytes.numberAt(mark - 8, 8) != 0) {
            return new MetadataException(file + " is a single-file bundle. Publish again with"
                    + " -p:PublishSingleFile=false, or unpack it, and name the .dll that holds the model.");
        }
        if (mark >= 8) {
            return new MetadataException(
                    file + " is the native launcher of a .NET program. Name the .dll beside it instead.");
        }
        return new MetadataException(file
                + (isProgram ? " is native code, not a .NET assembly." : " is not a .NET assembly.")
                + " Name the managed .dll or .exe that holds the model.");
    }
}
