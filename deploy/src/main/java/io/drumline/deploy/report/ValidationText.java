package io.drumline.deploy.report;

import io.drumline.sequencer.experiment.Contest;
import io.drumline.sequencer.experiment.Validation;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The result of {@code validate}, as a table. */
public final class ValidationText {
    private ValidationText() {}

    public static void print(Validation result, PrintWriter out) {
        out.printf(
                Locale.ROOT,
                "%s of %d items × %s, 1 to 100 h a step, each with tied factors (seed %d)%n%n",
                Figures.count(result.boards(), "board"),
                result.items(),
                Figures.count(result.resources(), "resource"),
                result.seed());
        TextTable table =
                new TextTable("makespan", "Caldwell-t against Gupta", "the search against the better of them");
        BiConsumer<String, Function<Contest, String>> row =
                (name, cell) -> table.add(name, cell.apply(result.caldwellT()), cell.apply(result.search()));
        row.accept("better", contest -> share(contest.better()));
        row.accept("equal", contest -> share(contest.equal()));
        row.accept("worse", contest -> share(contest.worse()));
        row.accept("mean gain", contest -> interval("%+.2f", contest.meanGain()));
        row.accept(
                "range",
                contest ->
                        String.format(Locale.ROOT, "%+.2f%% to %+.2f%%", contest.lowestGain(), contest.highestGain()));
        table.print(out);
        out.println();
        out.println("In brackets, 95% confidence intervals. The search had " + Validation.SEARCH_ITERATIONS
                + " iterations a board.");
    }

    private static String share(Contest.Share share) {
        return interval("%.1f", share.percent()) + ", " + Figures.count(share.boards(), "board");
    }

    private static String interval(String number, Contest.Interval interval) {
        return String.format(
                Locale.ROOT,
                number + "%% (" + number + " to " + number + ")",
                interval.value(),
                interval.low(),
                interval.high());
    }
}
