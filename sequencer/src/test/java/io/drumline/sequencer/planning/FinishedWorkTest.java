package io.drumline.sequencer.planning;

import static org.assertj.core.api.Assertions.assertThat;

import io.drumline.domain.board.Assumption;
import io.drumline.domain.board.Board;
import io.drumline.domain.board.Item;
import io.drumline.domain.board.Resource;
import io.drumline.domain.event.Field;
import io.drumline.domain.forecast.Evidence;
import io.drumline.domain.matrix.Matrix;
import io.drumline.domain.plan.Plan;
import io.drumline.testing.Backlog;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class FinishedWorkTest {
    private static final int ITEMS = 700;

    /** Many tasks end together, one is reopened, and there are more finished tasks than a forecast learns from. */
    @Test
    void aBoardThatSetsFinishedItemsAsidePlansAsOneReadAnew() {
        Random random = new Random(1);
        Backlog backlog = Backlog.on("Dev", "QA").settings(settings -> settings.assume(new Assumption.Median()));
        Board followed = backlog.board();
        for (int i = 0; i < ITEMS; i++) {
            backlog.at(Backlog.MONDAY.plusSeconds(3600L * (i / 7)))
                    .item("I" + i, 1 + random.nextInt(20), 1 + random.nextInt(9))
                    .with(Field.PROJECT, "P" + i / 200);
            if (i % 90 == 0) {
                backlog.after("I" + (i + 1), "never-known");
                backlog.item("unestimated-" + i);
            } else {
                backlog.hours("Dev", Field.SPENT, 1 + random.nextInt(40)).done("Dev");
                backlog.hours("QA", Field.SPENT, 1 + random.nextInt(9)).done("QA");
            }
            if (i == 1) {
                backlog.hours("Legal", Field.ESTIMATE, 1).done("Legal");
            } else if (i == 420) {
                backlog.item("I5").doing("QA");
            }
            if (i % 30 == 9) {
                followed = caughtUp(followed, backlog.board());
            }
        }
        Board whole = backlog.board();

        assertThat(followed.items()).isEqualTo(whole.items());
        assertThat(followed.resources()).isEqualTo(whole.resources());
        assertThat(followed.size()).isEqualTo(whole.size());
        assertThat(plan(followed))
                .usingRecursiveComparison()
                .ignoringFields("planningMillis")
                .isEqualTo(plan(whole));
        assertThat(new Evidence(Matrix.of(followed, Backlog.MONDAY), List.of()).tasks())
                .isEqualTo(1000);
        assertThat(followed.after(0, whole.settings(), Map.of("I1", Optional.empty()))
                        .resources())
                .extracting(Resource::name)
                .containsExactly("Dev", "QA");
    }

    private static Board caughtUp(Board known, Board now) {
        return known.after(
                now.revision(),
                now.settings(),
                now.items().stream()
                        .filter(item -> !known.item(item.key()).equals(Optional.of(item)))
                        .collect(Collectors.toMap(Item::key, Optional::of)));
    }

    private static Plan plan(Board board) {
        return Planning.of(board, Backlog.MONDAY.plus(Duration.ofDays(7))).finish();
    }
}
