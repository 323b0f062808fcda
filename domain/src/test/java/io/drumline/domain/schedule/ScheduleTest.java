package io.drumline.domain.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import io.drumline.domain.board.Resource;
import io.drumline.domain.event.Field;
import io.drumline.domain.event.Moment;
import io.drumline.domain.matrix.Row;
import io.drumline.domain.matrix.Warning;
import io.drumline.testing.Backlog;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    static List<String> times(List<Slot> slots) {
        return slots.stream()
                .map(slot ->
                        "%s %s %d-%d".formatted(slot.row(), slot.column().name(), slot.start() / 60, slot.end() / 60))
                .toList();
    }

    private static List<String> times(Backlog backlog) {
        return times(backlog.schedule().slots().toList());
    }

    private static List<String> chain(Backlog backlog) {
        Schedule schedule = backlog.schedule();
        return times(new Chains(schedule).of(schedule.order()));
    }

    @Test
    void aStepFillsAnEarlierGapOnlyIfItFitsWhole() {
        assertThat(times(Backlog.on("Dev", "QA").item("A", 4, 2).item("B", 0, 5).item("C", 0, 4)))
                .containsExactly("A Dev 0-4", "A QA 4-6", "B QA 6-11", "C QA 0-4");
    }

    @Test
    void lanesWorkSideBySide() {
        assertThat(times(Backlog.on("Dev")
                        .lanes("Dev", 2)
                        .item("A", 4)
                        .item("B", 2)
                        .item("C", 3)))
                .containsExactly("A Dev 0-4", "B Dev 0-2", "C Dev 2-5");
    }

    @Test
    void anItemFollowsItsOwnRouteAndThenTheBoards() {
        assertThat(times(Backlog.on("Dev", "QA", "Ops").item("A", 1, 2, 3).with(Field.ROUTE, List.of("Ops"))))
                .containsExactly("A Ops 0-3", "A Dev 3-4", "A QA 4-6");
    }

    @Test
    void anItemWaitsForItsBlockersAndItsDate() {
        assertThat(times(Backlog.on("Dev", "QA")
                        .item("A", 0, 1)
                        .after("B")
                        .item("B", 3)
                        .item("C", 2)
                        .with(Field.NOT_BEFORE, new Moment.Day(LocalDate.parse("2027-01-05")))))
                .containsExactly("B Dev 0-3", "A QA 3-4", "C Dev 8-10");
    }

    @Test
    void stepsInProgressComeFirstAndThoseBeyondTheLanesQueue() {
        Backlog backlog = Backlog.on("Dev")
                .item("A", 1)
                .with(Field.PINNED, true)
                .item("B", 2)
                .doing("Dev")
                .item("C", 3)
                .doing("Dev");
        assertThat(times(backlog)).containsExactly("A Dev 5-6", "B Dev 0-2", "C Dev 2-5");
        assertThat(backlog.matrix().warnings()).extracting(Warning::code).containsExactly("overload");
    }

    @Test
    void pinnedItemsLeadThenStartedOnesEachJustAfterItsBlockers() {
        assertThat(Backlog.on("Dev", "QA")
                        .item("rest", 1)
                        .item("started", 1, 1)
                        .done("Dev")
                        .after("second blocker")
                        .item("second blocker", 1)
                        .item("pinned", 1)
                        .with(Field.PINNED, true)
                        .after("blocker")
                        .item("blocker", 1)
                        .schedule()
                        .order())
                .extracting(Row::key)
                .containsExactly("blocker", "pinned", "second blocker", "started", "rest");
    }

    @Test
    void aDayOffStretchesAStepAndHalfTimeDoublesIt() {
        Backlog backlog = Backlog.on("Dev", "QA")
                .resource(new Resource("Dev", 1, 1, List.of(LocalDate.parse("2027-01-05"))))
                .resource(new Resource("QA", 1, 0.5, List.of()))
                .item("A", 6, 1)
                .item("B", 4, 1);
        assertThat(times(backlog)).containsExactly("A Dev 0-6", "A QA 6-8", "B Dev 6-18", "B QA 18-20");
    }

    @Test
    void theChainRunsOnAcrossADayOff() {
        assertThat(chain(Backlog.on("Dev")
                        .resource(new Resource("Dev", 1, 1, List.of(LocalDate.parse("2027-01-05"))))
                        .item("A", 8)
                        .item("B", 1)))
                .containsExactly("A Dev 0-8", "B Dev 16-17");
    }

    @Test
    void theChainPrefersTheItemsOwnStepThenABlockerThenTheResource() {
        assertThat(chain(Backlog.on("Dev", "QA").item("A", 0, 2).item("B", 2, 1)))
                .containsExactly("B Dev 0-2", "B QA 2-3");
        assertThat(chain(Backlog.on("Dev", "QA")
                        .item("A", 0, 2)
                        .item("B", 2)
                        .item("C", 0, 1)
                        .after("B")))
                .containsExactly("B Dev 0-2", "C QA 2-3");
    }

    @Test
    void theScoreCountsLatenessMakespanAndWeightedEnds() {
        Score score = Backlog.on("Dev")
                .item("A", 10)
                .due("2027-01-04")
                .with(Field.WEIGHT, 0.1)
                .item("B", 5)
                .due("2027-01-05")
                .schedule()
                .score();
        assertThat(List.of((double) score.lateness(), (double) score.makespan(), score.flowTime()))
                .containsExactly(2 * 60.0, 15 * 60.0, 16 * 60.0);
    }

    @Test
    void aChainOfBlockersAsLongAsTheBoardIsFollowed() {
        Backlog backlog = Backlog.on("Dev");
        IntStream.range(0, 20_000).forEach(i -> backlog.item("I" + i, 1).after("I" + (i + 1)));
        assertThat(backlog.item("I0")
                        .with(Field.PINNED, true)
                        .schedule()
                        .order()
                        .get(0)
                        .key())
                .isEqualTo("I19999");
    }
}
