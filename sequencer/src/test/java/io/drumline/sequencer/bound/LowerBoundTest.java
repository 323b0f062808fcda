package io.drumline.sequencer.bound;

import static org.assertj.core.api.Assertions.assertThat;

import io.drumline.domain.schedule.Score;
import io.drumline.sequencer.BruteForce;
import io.drumline.testing.Backlog;
import io.drumline.testing.RandomBoards;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LowerBoundTest {
    @Property(tries = 400)
    void noOrderBeatsTheBoundInAnyFigure(@ForAll long seed, @ForAll boolean full) {
        Backlog backlog = full ? RandomBoards.full(seed, 5, 4) : RandomBoards.rich(seed, 5);
        Score bound = LowerBound.of(backlog.schedule());
        assertThat(BruteForce.scores(backlog.matrix()))
                .allMatch(score -> score.makespan() >= bound.makespan()
                        && score.lateness() >= bound.lateness()
                        && score.flowUnits() >= bound.flowUnits());
    }

    @Test
    void aResourceCarriesItsWorkItsShortestLeadInsAndItsShortestTails() {
        Backlog backlog = Backlog.on("In", "Dev", "Out")
                .lanes("In", 9)
                .lanes("Dev", 2)
                .lanes("Out", 9)
                .item("A", 1, 10, 2)
                .item("B", 2, 10, 1)
                .item("C", 3, 10, 3)
                .item("D", 3, 10, 3);
        assertThat(LowerBound.of(backlog.schedule()).makespan()).isEqualTo(60 * (1 + 2 + 40 + 1 + 2) / 2);
    }

    @Test
    void blockedItemsAddUp() {
        Backlog backlog = Backlog.on("Dev", "QA").item("A", 5).item("B", 0, 7).after("A");
        assertThat(LowerBound.of(backlog.schedule()).makespan()).isEqualTo(12 * 60);
    }
}
