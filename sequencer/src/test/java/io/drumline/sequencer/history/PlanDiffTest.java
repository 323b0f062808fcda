package io.drumline.sequencer.history;

import static org.assertj.core.api.Assertions.assertThat;

import io.drumline.domain.plan.Plan;
import io.drumline.domain.plan.PlanChanges;
import io.drumline.sequencer.effort.Effort;
import io.drumline.sequencer.planning.Algorithm;
import io.drumline.sequencer.planning.Planning;
import io.drumline.testing.Backlog;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanDiffTest {
    private static Plan inRankOrder(Backlog backlog) {
        return Planning.of(backlog.board(), Backlog.MONDAY).planWith(Algorithm.FIFO, Effort.ofIterations(1));
    }

    @Test
    void oneItemMovingToTheEndIsOneMove() {
        Plan before = inRankOrder(
                Backlog.on("Dev").item("A", 1).item("B", 1).item("C", 2).item("gone", 1));
        Plan after = inRankOrder(
                Backlog.on("Dev").item("B", 1).item("new", 1).item("C", 2.1).item("A", 1));
        assertThat(PlanDiff.headline(after, Outline.of(before), List.of()).changes())
                .isEqualTo(new PlanChanges(
                        true,
                        List.of("new"),
                        List.of("gone"),
                        List.of(new PlanChanges.Move("A", 1, 4)),
                        List.of(new PlanChanges.Resized("C", "Dev", 2, 2.1)),
                        0.1,
                        0.2));
    }
}
