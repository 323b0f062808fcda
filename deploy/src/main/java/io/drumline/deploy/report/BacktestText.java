package io.drumline.deploy.report;

import static io.drumline.deploy.report.Figures.count;

import io.drumline.sequencer.backtest.Backtest;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** The result of {@code backtest}, as tables. */
public final class BacktestText {
    private BacktestText() {}

    public static void print(Backtest result, PrintWriter out) {
        out.println(count(result.tasks(), "task") + " in batches of " + result.batchSize() + ": " + result.batches()
                + " planned, " + result.withHistory() + " of them with enough earlier history to learn from.");
        print("sizing", result.sizings(), out);
        print("forecast", result.forecasts(), out);
    }

    private static void print(String heading, List<Backtest.Promise> promises, PrintWriter out) {
        TextTable table = new TextTable(heading, ">held", ">median width");
        promises.forEach(promise -> table.add(
                promise.name(),
                String.format(Locale.ROOT, "%.1f%%", 100 * promise.held()),
                String.format(Locale.ROOT, "%.2f × the plan", promise.medianWidth())));
        out.println();
        table.print(out);
    }
}
