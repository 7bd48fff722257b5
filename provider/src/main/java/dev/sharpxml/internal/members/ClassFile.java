package dev.sharpxml.internal.members;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a class file tells that reflection does not: the order of the methods, and their code. */
final class ClassFile {

    /** A field or method that some code uses. {@code owner} is a class's name, with dots. */
    record Reference(String owner, String name, String descriptor) {}

    private static final int UTF8 = 1;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;

    /** The size of each other kind of constant, by its tag. */
    private static final int[] SIZES = {0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};

    private final String[] strings;

    /** The content of each constant that is one index or two. */
    private final int[] indexes;

    private final List<String> methodNames = new ArrayList<>();
    private final Map<String, byte[]> code = new HashMap<>();

    static Optional<ClassFile> of(Class<?> type) {
        try (InputStream file = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return file == null
                    ? Optional.empty()
                    : Optional.of(new ClassFile(new DataInputStream(new ByteArrayInputStream(file.readAllBytes()))));
        } catch (IOException | IndexOutOfBoundsException unreadable) {
            return Optional.empty();
        }
    }

    private ClassFile(DataInputStream in) throws IOException {
        in.skipNBytes(8); // magic number and version
        strings = new String[in.readUnsignedShort()];
        indexes = new int[strings.length];
        for (int i = 1; i < strings.length; i++) {
            int tag = in.readUnsignedByte();
            if (tag == UTF8) {
                strings[i] = in.readUTF();
            } else if (SIZES[tag] == 2 || SIZES[tag] == 4) {
                indexes[i] = SIZES[tag] == 2 ? in.readUnsignedShort() : in.readInt();
            } else {
                in.skipNBytes(SIZES[tag]);
                i += tag == LONG || tag == DOUBLE ? 1 : 0;
            }
        }
        in.skipNBytes(6); // flags, this class and its superclass
        in.skipNBytes(2L * in.readUnsignedShort()); // interfaces
        readMembers(in, new ArrayList<>()); // fields
        readMembers(in, methodNames);
    }

    private void readMembers(DataInputStream in, List<String> names) throws IOException {
        for (int members = in.readUnsignedShort(); members > 0; members--) {
            in.skipNBytes(2); // flags
            String name = strings[in.readUnsignedShort()];
            String descriptor = strings[in.readUnsignedShort()];
            names.add(name);
            for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
                boolean isCode = "Code".equals(strings[in.readUnsignedShort()]);
                int rest = in.readInt();
                if (isCode) {
                    in.skipNBytes(4); // the sizes of the stack and the frame
                    byte[] instructions = in.readNBytes(in.readInt());
                    code.put(name + descriptor, instructions);
                    rest -= 8 + instructions.length;
                }
                in.skipNBytes(rest);
            }
        }
    }

    List<String> methodNames() {
        return methodNames;
    }

    /** Null if the class has no such method with a body. */
    byte @Nullable [] code(String name, String descriptor) {
        return code.get(name + descriptor);
    }

    Reference reference(int constant) {
        int nameAndType = indexes[indexes[constant] & 0xFFFF];
        String owner = strings[indexes[indexes[constant] >>> 16]];
        return new Reference(owner.replace('/', '.'), strings[nameAndType >>> 16], strings[nameAndType & 0xFFFF]);
    }
}
