package io.drumline.sequencer.rule;

import static org.assertj.core.api.Assertions.assertThat;

import io.drumline.domain.matrix.Matrix;
import io.drumline.domain.schedule.Schedule;
import io.drumline.sequencer.BruteForce;
import io.drumline.testing.Backlog;
import io.drumline.testing.RandomBoards;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class JohnsonTest {
    @Property(tries = 100)
    void onTwoResourcesNoOrderEndsSooner(@ForAll long seed) {
        assertOptimal(RandomBoards.full(seed, 6, 2).matrix());
    }

    @Property(tries = 100)
    void onThreeWithADominatedMiddleNoOrderEndsSooner(@ForAll long seed, @ForAll boolean byFirst) {
        Random random = new Random(seed);
        Backlog backlog = Backlog.on("1", "2", "3");
        for (int i = 0; i < 6; i++) {
            backlog.item(
                    "I" + i,
                    (byFirst ? 9 : 1) + random.nextInt(20),
                    1 + random.nextInt(9),
                    (byFirst ? 1 : 9) + random.nextInt(20));
        }
        assertOptimal(backlog.matrix());
    }

    @Test
    void itSaysWhyItIsNotOffered() {
        assertThat(Johnson.objection(Backlog.published().matrix()))
                .contains("it is for 2 or 3 resources, and this board has 5");
        assertThat(Johnson.objection(Backlog.on("Design", "Dev", "QA")
                                .item("A", 1, 5, 1)
                                .matrix())
                        .orElseThrow())
                .contains("\"Dev\"");
    }

    @Test
    void cdsGivesItsFourPublishedCandidates() {
        Matrix matrix = Backlog.published().matrix();
        assertThat(Cds.rules(matrix).stream().map(rule -> rule.order(matrix)))
                .extracting(order -> order.toString().replaceAll("\\W", "") + " "
                        + Schedule.of(matrix, order).score().makespan() / 60)
                .containsExactly("EADCB 602", "DCEAB 564", "DCEAB 564", "ADCEB 554");
    }

    private static void assertOptimal(Matrix matrix) {
        assertThat(Johnson.objection(matrix)).isEmpty();
        assertThat(Schedule.of(matrix, new Johnson().order(matrix)).score().makespan())
                .isEqualTo(BruteForce.best(matrix).makespan());
    }
}
