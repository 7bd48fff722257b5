package dev.sharpxml.like;

import static dev.sharpxml.like.Like.inDialect;
import static dev.sharpxml.like.Like.plainlyLike;
import static dev.sharpxml.testing.Mono.assumeInstalled;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sharpxml.DotNet;
import dev.sharpxml.XmlSerializer;
import dev.sharpxml.testing.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** .NET Framework's digits, against those that Mono writes and reads. */
class FrameworkDigitsTest {
    private static final int COUNT = 100_000;

    private static final String PROGRAM = """
            using System;
            using System.IO;
            using System.Xml;

            static class Digits {
                static void Main(string[] files) {
                    foreach (string line in File.ReadLines(files[0])) {
                        string[] bits = line.Split(' ');
                        double wide = BitConverter.Int64BitsToDouble(long.Parse(bits[0]));
                        float narrow = BitConverter.ToSingle(BitConverter.GetBytes(int.Parse(bits[1])), 0);
                        Console.WriteLine("<double>{0}</double><float>{1}</float> {2}",
                            XmlConvert.ToString(wide), XmlConvert.ToString(narrow),
                            BitConverter.DoubleToInt64Bits(XmlConvert.ToDouble(bits[2])));
                    }
                }
            }
            """;

    private record Pair(double wide, float narrow) {}

    private record Sample(Pair written, String read) {}

    @Test
    void numbersAreWrittenAndReadAsOnMono(@TempDir Path work) throws Exception {
        assumeInstalled();
        SplittableRandom random = new SplittableRandom(1);
        List<Sample> samples = Stream.generate(() -> new Sample(pair(random), decimal(random)))
                .limit(COUNT)
                .toList();
        Path bits = Files.write(
                work.resolve("bits.txt"),
                samples.stream()
                        .map(sample -> Double.doubleToLongBits(sample.written().wide()) + " "
                                + Float.floatToIntBits(sample.written().narrow()) + " " + sample.read())
                        .toList());
        Path source = Files.writeString(work.resolve("Digits.cs"), PROGRAM);
        Programs.run(new ProcessBuilder("mcs", source.toString()), work);
        List<String> monos = Programs.run(
                new ProcessBuilder("mono", work.resolve("Digits.exe").toString(), bits.toString()), work);

        XmlSerializer<Double> doubles = plainlyLike(DotNet.FRAMEWORK).serializer(Double.class);
        XmlSerializer<Float> floats = inDialect(DotNet.FRAMEWORK, Float.class);
        assertThat(monos).hasSize(COUNT);
        List<String> differences = new ArrayList<>();
        for (int i = 0; i < COUNT; i++) {
            Pair pair = samples.get(i).written();
            double read = doubles.fromXml("<double>" + samples.get(i).read() + "</double>");
            String ours =
                    doubles.toXml(pair.wide()) + floats.toXml(pair.narrow()) + " " + Double.doubleToLongBits(read);
            if (!ours.equals(monos.get(i))) {
                differences.add(ours + " is not " + monos.get(i));
            }
        }
        assertThat(differences.stream().limit(5))
                .as("the first of %d", differences.size())
                .isEmpty();
    }

    /** Any bits, numbers as people type them, quotients, and binary fractions, whose last digit can be a tie. */
    private static Pair pair(SplittableRandom random) {
        return switch (random.nextInt(4)) {
            case 0 -> new Pair(Double.longBitsToDouble(random.nextLong()), Float.intBitsToFloat(random.nextInt()));
            case 1 -> both(Double.parseDouble(random.nextLong(-99_999, 100_000) + "e" + random.nextInt(-12, 20)));
            case 2 -> both(random.nextInt(1_000_000) / (double) random.nextInt(1, 1_000));
            default ->
                new Pair(
                        Math.scalb((double) random.nextLong(1L << random.nextInt(1, 54)), random.nextInt(-24, 8)),
                        Math.scalb((float) random.nextInt(1 << random.nextInt(1, 25)), random.nextInt(-14, 8)));
        };
    }

    private static String decimal(SplittableRandom random) {
        return random.nextLong(1L << random.nextInt(1, 60)) + "E" + random.nextInt(-345, 290);
    }

    private static Pair both(double value) {
        return new Pair(value, (float) value);
    }
}
