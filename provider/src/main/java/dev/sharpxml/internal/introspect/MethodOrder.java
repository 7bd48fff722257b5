package dev.sharpxml.internal.introspect;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** The order of a class's methods in its source. Reflection shuffles them, but the class file does not. */
final class MethodOrder {

    private static final int UTF8 = 1;
    private static final int LONG = 5;
    private static final int DOUBLE = 6;

    /** The size of each other kind of constant, by its tag. */
    private static final int[] SIZES = {0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2};

    private MethodOrder() {}

    /** The names; none if the class was not loaded from a file that can be read. */
    static List<String> of(Class<?> type) {
        try (InputStream file = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return file == null ? List.of() : methods(new DataInputStream(new BufferedInputStream(file)));
        } catch (IOException | IndexOutOfBoundsException unreadable) {
            return List.of();
        }
    }

    private static List<String> methods(DataInputStream in) throws IOException {
        in.skipNBytes(8); // magic number and version
        String[] strings = new String[in.readUnsignedShort()];
        for (int i = 1; i < strings.length; i++) {
            int tag = in.readUnsignedByte();
            if (tag == UTF8) {
                strings[i] = in.readUTF();
            } else {
                in.skipNBytes(SIZES[tag]);
                i += tag == LONG || tag == DOUBLE ? 1 : 0;
            }
        }
        in.skipNBytes(6); // flags, this class and its superclass
        in.skipNBytes(2L * in.readUnsignedShort()); // interfaces
        names(in, strings); // fields
        return names(in, strings);
    }

    private static List<String> names(DataInputStream in, String[] strings) throws IOException {
        List<String> names = new ArrayList<>();
        for (int members = in.readUnsignedShort(); members > 0; members--) {
            in.skipNBytes(2); // flags
            names.add(strings[in.readUnsignedShort()]);
            in.skipNBytes(2); // descriptor
            for (int attributes = in.readUnsignedShort(); attributes > 0; attributes--) {
                in.skipNBytes(2); // name
                in.skipNBytes(in.readInt());
            }
        }
        return names;
    }
}
