package dev.sharpxml.importer.internal.assembly;

import dev.sharpxml.importer.internal.print.JavaPrinter;
import dev.sharpxml.importer.internal.result.ImportException;
import dev.sharpxml.importer.internal.result.ImportRequest;
import dev.sharpxml.importer.internal.result.Packages;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Damages assemblies at random, and imports them. Each must be imported, or be refused with the importer's own error.
 * Arguments: a seed, how many to try, and more assemblies to start from than the tests' models.
 */
final class MetadataFuzzer {

    private static final Duration TIME_LIMIT = Duration.ofSeconds(5);
    private static final byte[] EDGES = {0, 1, 2, 0x12, 0x15, 0x1D, 0x7F, (byte) 0x80, (byte) 0xC0, (byte) 0xFF};

    /** @param slowest in processor time */
    record Tally(int imported, int refused, Duration slowest, List<String> faults) {}

    private final List<byte[]> originals = new ArrayList<>();
    private final Path folder;
    private final Random chance;

    MetadataFuzzer(List<Path> assemblies, Path work, long seed) throws IOException {
        for (Path assembly : assemblies) {
            originals.add(Files.readAllBytes(assembly));
        }
        this.folder = Files.createDirectories(work.resolve("damaged"));
        this.chance = new Random(seed);
    }

    public static void main(String[] arguments) throws Exception {
        Path work = Files.createTempDirectory("fuzzer");
        List<Path> assemblies = new ArrayList<>(List.of(Mono.compileModels(work.resolve("Models.dll"))));
        Stream.of(arguments).skip(2).map(Path::of).forEach(assemblies::add);
        Tally tally =
                new MetadataFuzzer(assemblies, work, Long.parseLong(arguments[0])).run(Integer.parseInt(arguments[1]));
        tally.faults().forEach(System.out::println);
        System.out.printf(
                "%d imported, %d refused, %d faults; the slowest took %d ms, with a heap of %d MB%n",
                tally.imported(),
                tally.refused(),
                tally.faults().size(),
                tally.slowest().toMillis(),
                Runtime.getRuntime().maxMemory() >> 20);
        System.exit(tally.faults().isEmpty() && tally.slowest().compareTo(TIME_LIMIT) < 0 ? 0 : 1);
    }

    /** A file that shows a fault is kept. */
    Tally run(int count) throws IOException {
        int imported = 0;
        long slowest = 0;
        List<String> faults = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            Path file = Files.write(folder.resolve("Damaged.dll"), damaged(originals.get(number % originals.size())));
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            try {
                imported += isImported(file, chance.nextInt(4) > 0) ? 1 : 0;
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                faults.add(Files.move(file, folder.resolve(number + ".bin")) + ": " + e + " at "
                        + Stream.of(e.getStackTrace())
                                .filter(frame -> frame.getClassName().startsWith("dev."))
                                .limit(3)
                                .toList());
            }
            slowest = Math.max(slowest, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
        }
        return new Tally(imported, count - imported - faults.size(), Duration.ofNanos(slowest), faults);
    }

    private static boolean isImported(Path file, boolean all) {
        try {
            JavaPrinter.print(AssemblyImporter.describe(new ImportRequest(
                            List.of(file), List.of(), all, Packages.parse(List.of("p")), List.of(), List.of()))
                    .classes());
            return true;
        } catch (ImportException refusal) {
            return false;
        }
    }

    /** Few changes, so that most files get past the headers. A copied run makes rows that point to each other. */
    private byte[] damaged(byte[] original) {
        byte[] bytes = original.clone();
        for (int left = 1 << chance.nextInt(5); left > 0; left--) {
            int at = chance.nextInt(bytes.length - 16);
            switch (chance.nextInt(5)) {
                case 0 -> bytes[at] = (byte) chance.nextInt();
                case 1 -> bytes[at] = EDGES[chance.nextInt(EDGES.length)];
                case 2 -> bytes[at] = (byte) (bytes[at] + chance.nextInt(17) - 8);
                case 3 -> Arrays.fill(bytes, at, at + 1 + chance.nextInt(4), EDGES[chance.nextInt(EDGES.length)]);
                default ->
                    System.arraycopy(original, Math.max(0, at - chance.nextInt(64)), bytes, at, 1 + chance.nextInt(16));
            }
        }
        return chance.nextInt(100) == 0 ? Arrays.copyOf(bytes, chance.nextInt(bytes.length)) : bytes;
    }
}
