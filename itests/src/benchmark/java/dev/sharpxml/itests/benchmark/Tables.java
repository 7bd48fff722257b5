package dev.sharpxml.itests.benchmark;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.util.ListStatistics;

/** Results as Markdown. Each error is JMH's: half of a 99.9% confidence interval. */
final class Tables {

    private Tables() {}

    static String plain(Collection<RunResult> results) {
        StringBuilder table = new StringBuilder("\n| benchmark | workload | contender | result |\n|---|---|---|---|\n");
        for (RunResult run : results) {
            Result<?> result = run.getPrimaryResult();
            String contender =
                    Objects.requireNonNullElse(run.getParams().getParam("contender"), Contender.SHARPXML.name());
            String workload = Objects.requireNonNullElse(run.getParams().getParam("workload"), Workload.ORDER.name());
            table.append("| %s | %s | %s | %s %s |\n"
                    .formatted(result.getLabel(), workload, contender, withError(result), result.getScoreUnit()));
        }
        return table.toString();
    }

    /** The two contenders of each iteration shared its time, so their ratio is taken in each. */
    static String turns(Collection<RunResult> results) {
        StringBuilder table =
                new StringBuilder("\n| requests a second | SHARPXML | JAXB_RI | ratio |\n|---|---|---|---|\n");
        for (RunResult run : results) {
            List<ListStatistics> columns = List.of(new ListStatistics(), new ListStatistics(), new ListStatistics());
            for (var iteration : run.getAggregatedResult().getIterationResults()) {
                double ours =
                        2 * iteration.getSecondaryResults().get("sharpXml").getScore();
                double theirs = 2 * iteration.getSecondaryResults().get("jaxb").getScore();
                columns.get(0).addValue(ours);
                columns.get(1).addValue(theirs);
                columns.get(2).addValue(ours / theirs);
            }
            table.append("| ").append(run.getPrimaryResult().getLabel());
            columns.forEach(
                    column -> table.append(" | ").append(withError(column.getMean(), column.getMeanErrorAt(0.999))));
            table.append(" |\n");
        }
        return table.toString();
    }

    static String documents(List<RunResult> results) {
        StringBuilder tables = new StringBuilder();
        for (String operation : List.of("write", "read")) {
            var runs = results.stream()
                    .filter(run -> run.getPrimaryResult().getLabel().equals(operation))
                    .toList();
            tables.append(table(operation + ", microseconds", runs, RunResult::getPrimaryResult, Tables::withError));
            tables.append(table(
                    operation + ", bytes allocated",
                    runs,
                    run -> run.getSecondaryResults().get("gc.alloc.rate.norm"),
                    result -> number(result.getScore())));
        }
        return tables.toString();
    }

    private static String table(
            String title,
            List<RunResult> runs,
            Function<RunResult, Result<?>> measure,
            Function<Result<?>, String> cell) {
        StringBuilder table = new StringBuilder("\n| " + title);
        Stream.of(Contender.values()).forEach(contender -> table.append(" | ").append(contender));
        table.append(" | best peer / SHARPXML |\n")
                .append("|---".repeat(Contender.values().length + 2))
                .append("|\n");
        for (Workload workload : Workload.values()) {
            Map<Contender, Result<?>> row = new EnumMap<>(Contender.class);
            runs.stream()
                    .filter(run -> run.getParams().getParam("workload").equals(workload.name()))
                    .forEach(run ->
                            row.put(Contender.valueOf(run.getParams().getParam("contender")), measure.apply(run)));
            table.append("| ").append(workload);
            for (Contender contender : Contender.values()) {
                table.append(" | ").append(row.containsKey(contender) ? cell.apply(row.get(contender)) : "");
            }
            double ours = row.remove(Contender.SHARPXML).getScore();
            double best =
                    row.values().stream().mapToDouble(Result::getScore).min().orElseThrow();
            table.append(" | ").append(number(best / ours)).append(" |\n");
        }
        return table.toString();
    }

    private static String withError(Result<?> result) {
        return withError(result.getScore(), result.getScoreError());
    }

    private static String withError(double value, double error) {
        return String.format(Locale.ROOT, value < 20 ? "%.2f \u00b1 %.2f" : "%,.0f \u00b1 %,.0f", value, error);
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, value < 20 ? "%.2f" : "%,.0f", value);
    }
}
