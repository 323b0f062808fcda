package io.drumline.sequencer.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.drumline.domain.Minutes;
import io.drumline.domain.board.Resource;
import io.drumline.domain.event.Field;
import io.drumline.domain.event.Moment;
import io.drumline.domain.matrix.Matrix;
import io.drumline.domain.plan.Multitasking;
import io.drumline.domain.schedule.LegalOrder;
import io.drumline.domain.schedule.Score;
import io.drumline.testing.Backlog;
import io.drumline.testing.RandomBoards;
import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AllAtOnceTest {
    private static Multitasking of(Backlog backlog) {
        Matrix matrix = backlog.matrix();
        return AllAtOnce.of(matrix, new LegalOrder(matrix));
    }

    @Test
    void readyStepsShareALaneEqually() {
        // Dev: A ends at 4, B at 6. QA: A has 1 h left at 6 and ends at 8; B then has 1 h left.
        assertThat(of(Backlog.on("Dev", "QA").item("A", 2, 3).item("B", 4, 2))).isEqualTo(new Multitasking(9, 17));
    }

    @Test
    void noStepGoesFasterThanOneLane() {
        // Three steps on two lanes go at 2/3 until the first ends at 3.
        assertThat(of(Backlog.on("Dev")
                        .lanes("Dev", 2)
                        .item("A", 2)
                        .item("B", 4)
                        .item("C", 8)))
                .isEqualTo(new Multitasking(9, 17));
    }

    @Test
    void blockersDatesAndDaysOffStillHold() {
        Backlog backlog = Backlog.on("Dev", "QA")
                .resource(new Resource("Dev", 1, 1, List.of(LocalDate.parse("2027-01-05"))))
                .item("A", 8)
                .item("B", 2)
                .after("A")
                .item("C", 0, 1)
                .with(Field.NOT_BEFORE, new Moment.Day(LocalDate.parse("2027-01-07")));
        assertThat(of(backlog)).isEqualTo(new Multitasking(25, 8 + 18 + 25));
    }

    @Property(tries = 300)
    void withALaneForEveryStepItIsThePlainSchedule(@ForAll long seed) {
        Backlog backlog = RandomBoards.rich(seed, 12);
        backlog.board().resources().forEach(resource -> backlog.resource(resource.withLanes(12)));
        Score plain = backlog.schedule().score();
        assertThat(of(backlog).makespan()).isCloseTo(Minutes.toHours(plain.makespan()), within(1e-4));
        assertThat(of(backlog).flowTime()).isCloseTo(Minutes.toHours(plain.flowTime()), within(1e-4));
    }
}
