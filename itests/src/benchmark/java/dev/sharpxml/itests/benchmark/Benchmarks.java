package dev.sharpxml.itests.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Checks every contender, runs the parts that the argument lists, and leaves their tables in {@code results.md}. */
public final class Benchmarks {

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        for (Workload workload : Workload.values()) {
            for (Contender contender : Contender.of(workload)) {
                contender.check(workload);
            }
        }
        System.out.println("Every contender writes and reads all the data.");
        StringBuilder report = new StringBuilder();
        for (String part : arguments[0].split(",")) {
            report.append(
                    switch (part) {
                        case "check" -> "";
                        case "documents" -> Tables.documents(documents());
                        case "rounds" -> Rounds.run();
                        case "first-use" ->
                            Tables.plain(run(options(FirstUseBenchmark.class)
                                    .param(
                                            "model",
                                            LargeModel.compile(Path.of("model").toAbsolutePath())
                                                    .toString())));
                        case "http" -> Tables.turns(run(options(HttpBenchmark.class)));
                        case "sharing" -> Tables.plain(run(options(SharingBenchmark.class)));
                        default -> throw new IllegalArgumentException("There is no part \"" + part + '"');
                    });
        }
        Files.writeString(Path.of("results.md"), report);
        System.out.println(report);
    }

    private static List<RunResult> documents() throws RunnerException {
        List<RunResult> results = new ArrayList<>();
        for (Workload workload : Workload.values()) {
            results.addAll(run(options(DocumentBenchmark.class)
                    .addProfiler(GCProfiler.class)
                    .param("workload", workload.name())
                    .param(
                            "contender",
                            Contender.of(workload).stream().map(Enum::name).toArray(String[]::new))));
        }
        return results;
    }

    private static ChainedOptionsBuilder options(Class<?> benchmark) {
        return new OptionsBuilder().include(Pattern.quote(benchmark.getName())).shouldFailOnError(true);
    }

    private static Collection<RunResult> run(ChainedOptionsBuilder options) throws RunnerException {
        return new Runner(options.build()).run();
    }
}
