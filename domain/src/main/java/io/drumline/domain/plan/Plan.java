package io.drumline.domain.plan;

import io.drumline.domain.board.Objective;
import io.drumline.domain.matrix.Warning;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A recommended order, with its schedule and critical chain. Times are working hours from {@code asOf}.
 *
 * @param isFinal false while the search may still improve this revision
 * @param algorithm the simplest one that gave the order
 * @param lowerBound no order has a shorter makespan
 * @param forecast null in a first plan
 * @param optimal proved: no order does better on the first two figures of the score
 */
public record Plan(
        String board,
        long revision,
        Instant asOf,
        boolean isFinal,
        Objective objective,
        List<String> order,
        String algorithm,
        double makespan,
        double flowTime,
        double lateness,
        double lowerBound,
        boolean optimal,
        long planningMillis,
        List<Candidate> candidates,
        Multitasking multitasking,
        List<PlannedItem> items,
        List<PlannedStep> schedule,
        @Nullable String drum,
        List<StepName> chain,
        List<Buffer> buffers,
        @Nullable Forecast forecast,
        List<QuickWin> quickWins,
        List<String> unestimated,
        List<Warning> warnings) {

    /** Always there for fifo, gupta and caldwell-t. */
    public Optional<Candidate> candidate(String name) {
        return candidates.stream().filter(each -> each.algorithm().equals(name)).findFirst();
    }
}
