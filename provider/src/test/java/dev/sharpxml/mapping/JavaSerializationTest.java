package dev.sharpxml.mapping;

import static dev.sharpxml.testing.Mappings.plain;
import static dev.sharpxml.testing.Mappings.plainFactory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sharpxml.TypeRef;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class JavaSerializationTest {
    private static final XmlSerializerFactory FACTORY =
            plainFactory().restoredBy(new Source()).build();

    private record Source() implements Supplier<XmlSerializerFactory>, Serializable {
        @Override
        public XmlSerializerFactory get() {
            return FACTORY;
        }
    }

    private static Object copyOf(Object value) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            return in.readObject();
        }
    }

    @Test
    void aFactoryAndItsSerializersComeBackFromTheirSource() throws Exception {
        XmlSerializer<List<String[]>> lists = FACTORY.serializer(new TypeRef<List<String[]>>() {});
        assertThat(copyOf(FACTORY)).isSameAs(FACTORY);
        assertThat(copyOf(lists)).isSameAs(lists);
    }

    @Test
    void oneWithNoSourceNamesTheRemedy() {
        assertThatThrownBy(() -> copyOf(plain(String.class)))
                .isInstanceOf(NotSerializableException.class)
                .hasMessageContaining("restoredBy");
    }
}
