package dev.sharpxml.mapping;

import static dev.sharpxml.testing.Mappings.assertSameValue;
import static dev.sharpxml.testing.Mappings.plain;
import static dev.sharpxml.testing.Mappings.plainFactory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.sharpxml.XmlAttributeOverrides;
import dev.sharpxml.XmlAttributes;
import dev.sharpxml.XmlReadException;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.XmlSerializerFactory;
import dev.sharpxml.XmlWriteException;
import dev.sharpxml.annotation.XmlElement;
import dev.sharpxml.annotation.XmlRoot;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A member that is used often moves from reflection to compiled code, which must give the same results. */
class HotMembersTest {

    /** Well past the point at which a member is compiled. */
    private static final int USES = 600;

    record Values(boolean z, byte b, short s, char c, int i, long l, float f, double d, Long boxed, String... texts) {
        static Values of(Random random) {
            return new Values(
                    random.nextBoolean(),
                    (byte) random.nextInt(),
                    (short) random.nextInt(),
                    (char) random.nextInt(),
                    random.nextInt(),
                    random.nextLong(),
                    (float) random.nextGaussian(),
                    random.nextGaussian(),
                    random.nextBoolean() ? null : random.nextLong(),
                    "a" + random.nextInt());
        }
    }

    @XmlRoot("Values")
    static class Fields {
        public boolean z;
        public byte b;
        public short s;
        public char c;
        public int i;
        public long l;
        public float f;
        public double d;
        public Long boxed;
        public String[] texts;
    }

    @XmlRoot("Values")
    static class Bean {
        private boolean z;
        private byte b;
        private short s;
        private char c;
        private int i;
        private long l;
        private float f;
        private double d;

        @XmlElement
        private final Long boxed;

        private String[] texts;

        Bean() {
            boxed = null;
        }

        public boolean isZ() {
            return z;
        }

        public void setZ(boolean z) {
            this.z = z;
        }

        public byte getB() {
            return b;
        }

        public void setB(byte b) {
            this.b = b;
        }

        public short getS() {
            return s;
        }

        public void setS(short s) {
            this.s = s;
        }

        public char getC() {
            return c;
        }

        public void setC(char c) {
            this.c = c;
        }

        public int getI() {
            return i;
        }

        public void setI(int i) {
            this.i = i;
        }

        public long getL() {
            return l;
        }

        public void setL(long l) {
            this.l = l;
        }

        public float getF() {
            return f;
        }

        public void setF(float f) {
            this.f = f;
        }

        public double getD() {
            return d;
        }

        public Bean setD(double d) {
            this.d = d;
            return this;
        }

        public String[] getTexts() {
            return texts;
        }

        public void setTexts(String... texts) {
            this.texts = texts;
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {Values.class, Fields.class, Bean.class})
    <T> void elementsKeepTheirValues(Class<T> type) {
        assertKeepsValues(plainFactory().build(), type);
    }

    @ParameterizedTest
    @ValueSource(classes = {Values.class, Fields.class, Bean.class})
    <T> void attributesKeepTheirValues(Class<T> type) {
        assertKeepsValues(withPrimitives(XmlAttributes.builder().attribute().build()), type);
    }

    /** A default value makes a primitive go by way of its box. */
    @ParameterizedTest
    @ValueSource(classes = {Values.class, Fields.class, Bean.class})
    <T> void boxedPrimitivesKeepTheirValues(Class<T> type) {
        assertKeepsValues(
                withPrimitives(XmlAttributes.builder().defaultValue("0").build()), type);
    }

    record Positive(int value) {
        Positive {
            if (value < 0) {
                throw new IllegalArgumentException("negative");
            }
        }
    }

    @Test
    void aFailureIsReportedAlikeEveryTime() {
        XmlSerializer<Positive> serializer = plain(Positive.class);
        for (int use = 0; use < USES; use++) {
            assertThatExceptionOfType(XmlReadException.class)
                    .isThrownBy(() -> serializer.fromXml("<Positive><Value>-1</Value></Positive>"))
                    .withCauseExactlyInstanceOf(IllegalArgumentException.class);
        }
    }

    record Faulty(int number, String text, List<Faulty> parts) {
        @Override
        public int number() {
            return 1 / number;
        }

        @Override
        public String text() {
            return text.strip();
        }
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                Arguments.of(new Faulty(0, "a", null), "/Number", "the getter of Faulty.number failed"),
                Arguments.of(new Faulty(1, null, null), "/Text", "the getter of Faulty.text failed"),
                Arguments.of(new Faulty(1, "a\0b", null), "/Text", "U+0000"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFailureInWritingIsReportedAlikeEveryTime(Faulty part, String member, String reason) {
        XmlSerializer<Faulty> serializer = plain(Faulty.class);
        Faulty whole = new Faulty(1, "a", List.of(new Faulty(1, "b", null), part));
        for (int use = 0; use < USES; use++) {
            assertThatExceptionOfType(XmlWriteException.class)
                    .isThrownBy(() -> serializer.toXml(whole))
                    .withMessageContainingAll("/Faulty/Parts/Faulty[2]" + member + ":", reason);
        }
    }

    private static XmlSerializerFactory withPrimitives(XmlAttributes attributes) {
        XmlAttributeOverrides.Builder overrides = XmlAttributeOverrides.builder();
        for (Class<?> type : List.of(Values.class, Fields.class, Bean.class)) {
            for (String member : List.of("z", "b", "s", "c", "i", "l", "f", "d")) {
                overrides.add(type, member, attributes);
            }
        }
        return plainFactory().overrides(overrides.build()).build();
    }

    private static <T> void assertKeepsValues(XmlSerializerFactory factory, Class<T> type) {
        XmlSerializer<T> serializer = factory.serializer(type);
        XmlSerializer<Values> reflective = factory.serializer(Values.class);
        Random random = new Random(1);
        for (int use = 0; use < USES; use++) {
            Values values = Values.of(random);
            if (use % 100 == 0) {
                // A serializer that is mapped anew is back on reflection.
                reflective = reflective.withRoot("Values");
            }
            String xml = reflective.toXml(values);

            T read = serializer.fromXml(xml);

            assertSameValue(read, values);
            assertThat(serializer.toXml(read)).isEqualTo(xml);
        }
    }
}
