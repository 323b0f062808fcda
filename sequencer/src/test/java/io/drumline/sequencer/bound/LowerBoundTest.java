package io.drumline.sequencer.bound;

import static org.assertj.core.api.Assertions.assertThat;

import io.drumline.domain.matrix.Matrix;
import io.drumline.domain.schedule.LegalOrder;
import io.drumline.domain.schedule.Score;
import io.drumline.sequencer.BruteForce;
import io.drumline.testing.Backlog;
import io.drumline.testing.RandomBoards;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LowerBoundTest {
    @Property(tries = 400)
    void noOrderBeatsTheBoundInAnyFigure(@ForAll long seed, @ForAll boolean full) {
        Backlog backlog = full ? RandomBoards.full(seed, 5, 4) : RandomBoards.rich(seed, 5);
        Score bound = bound(backlog);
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
        assertThat(bound(backlog).makespan()).isEqualTo(60 * (1 + 2 + 40 + 1 + 2) / 2);
    }

    private static Score bound(Backlog backlog) {
        Matrix matrix = backlog.matrix();
        return LowerBound.of(matrix, new LegalOrder(matrix));
    }

    @Test
    void aVeryLargeBoardHasTheSameKindOfBound() {
        Backlog backlog = Backlog.on("In", "Dev").lanes("In", 9).lanes("Dev", 2);
        IntStream.range(0, 2500).forEach(i -> backlog.item("I" + i, i == 7 ? 1 : 3, 10));
        assertThat(bound(backlog).makespan()).isEqualTo(60 * (1 + 3 + 25_000) / 2);
    }

    @Test
    void blockedItemsAddUp() {
        Backlog backlog = Backlog.on("Dev", "QA").item("A", 5).item("B", 0, 7).after("A");
        assertThat(bound(backlog).makespan()).isEqualTo(12 * 60);
    }
}
