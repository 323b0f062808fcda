package io.drumline.domain.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import io.drumline.domain.matrix.Column;
import io.drumline.domain.matrix.Matrix;
import io.drumline.domain.matrix.Row;
import io.drumline.testing.Backlog;
import io.drumline.testing.RandomBoards;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SchedulePropertiesTest {
    private static Schedule shuffled(Backlog backlog, long seed) {
        Matrix matrix = backlog.matrix();
        List<Row> order = new ArrayList<>(matrix.rows());
        Collections.shuffle(order, new Random(seed));
        return Schedule.of(matrix, new LegalOrder(matrix).of(order));
    }

    @Property(tries = 300)
    void noLaneIsOverfilledAndNoRouteOrBlockerIsBroken(@ForAll long seed) {
        Schedule schedule = shuffled(RandomBoards.rich(seed, 15), seed);
        assertThat(schedule.order())
                .containsExactlyInAnyOrderElementsOf(schedule.matrix().rows());
        for (Slot slot : schedule.slots().toList()) {
            assertThat(busy(schedule.slots().toList(), slot.column(), slot.start()))
                    .isLessThanOrEqualTo(slot.column().lanes());
            assertThat(slot.end() - slot.start())
                    .isGreaterThanOrEqualTo(slot.step().work());
            if (!slot.step().inProgress()) {
                assertThat(slot.start()).isGreaterThanOrEqualTo(ready(schedule, slot));
            }
        }
    }

    @Property(tries = 100)
    void noStepCouldHaveStartedSooner(@ForAll long seed) {
        Schedule schedule = shuffled(RandomBoards.rich(seed, 8), seed);
        List<Slot> placed = new ArrayList<>(
                schedule.slots().filter(slot -> slot.step().inProgress()).toList());
        for (Slot slot :
                schedule.slots().filter(each -> !each.step().inProgress()).toList()) {
            if (slot.column().downtime().isNoneAhead()) {
                long start = ready(schedule, slot);
                for (long minute = start; minute < start + slot.step().length(); minute++) {
                    if (busy(placed, slot.column(), minute) >= slot.column().lanes()) {
                        start = minute + 1;
                    }
                }
                assertThat(slot.start()).isEqualTo(start);
            }
            placed.add(slot);
        }
    }

    @Property(tries = 200)
    void aFullOneLaneMatrixFollowsTheFlowShopRecurrence(@ForAll long seed) {
        Schedule schedule = shuffled(RandomBoards.full(seed, 12, 5), seed);
        long[] free = new long[5];
        for (Row row : schedule.order()) {
            for (int k = 0; k < 5; k++) {
                free[k] = Math.max(free[k], k == 0 ? 0 : free[k - 1])
                        + schedule.matrix().cells(row)[k];
            }
            assertThat(schedule.slots(row).stream().mapToLong(Slot::end).toArray())
                    .isEqualTo(free);
        }
    }

    @Property(tries = 300)
    void theChainRunsWithoutAGapFromAStartThatNoStepSetToTheEnd(@ForAll long seed) {
        Schedule schedule = shuffled(RandomBoards.rich(seed, 15), seed);
        List<Slot> chain = new Chains(schedule).of(schedule.order());
        Slot first = chain.get(0);
        assertThat(own(first, first.start())).isIn(0L, own(first, first.row().notBefore()));
        for (int i = 1; i < chain.size(); i++) {
            assertThat(own(chain.get(i), chain.get(i - 1).end()))
                    .isEqualTo(own(chain.get(i), chain.get(i).start()));
        }
        assertThat(chain.get(chain.size() - 1).end()).isEqualTo(schedule.score().makespan());
    }

    private static long own(Slot slot, long minute) {
        return slot.column().downtime().own(minute);
    }

    private static long ready(Schedule schedule, Slot slot) {
        return Stream.of(
                        LongStream.of(slot.row().notBefore()),
                        schedule.slots(slot.row()).stream().limit(slot.leg()).mapToLong(Slot::end),
                        schedule.matrix().blockers(slot.row()).stream().mapToLong(schedule::end))
                .flatMapToLong(each -> each)
                .max()
                .orElseThrow();
    }

    private static long busy(List<Slot> slots, Column column, long minute) {
        return slots.stream()
                .filter(slot ->
                        slot.column().index() == column.index() && slot.start() <= minute && minute < slot.end())
                .count();
    }
}
