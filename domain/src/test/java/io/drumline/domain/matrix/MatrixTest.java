package io.drumline.domain.matrix;

import static io.drumline.testing.Backlog.MONDAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.drumline.domain.Minutes;
import io.drumline.domain.board.Assumption;
import io.drumline.domain.board.Board;
import io.drumline.domain.board.BoardKey;
import io.drumline.domain.board.Resource;
import io.drumline.domain.board.Settings;
import io.drumline.domain.event.Changes;
import io.drumline.domain.event.Event;
import io.drumline.domain.event.Field;
import io.drumline.domain.event.Stamp;
import io.drumline.domain.event.Status;
import io.drumline.domain.fold.Fold;
import io.drumline.testing.Backlog;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MatrixTest {
    private static final Instant TUESDAY_NOON = Instant.parse("2027-01-05T12:00:00Z");

    private static List<Double> hours(Backlog backlog) {
        return backlog.matrix().rows().stream()
                .map(row -> Minutes.toHours(row.total()))
                .toList();
    }

    private static List<String> warnings(Backlog backlog) {
        return backlog.matrix().warnings().stream().map(Warning::code).toList();
    }

    @Test
    void workLeftIsRemainingOrElseEstimateLessSpent() {
        Backlog backlog = Backlog.on("Dev", "QA")
                .item("remaining", 10)
                .hours("Dev", Field.SPENT, 4)
                .hours("Dev", Field.REMAINING, 9)
                .item("spent", 10)
                .hours("Dev", Field.SPENT, 4)
                .item("half done", 10, 3)
                .done("Dev")
                .item("done", 10)
                .done("Dev")
                .item("points")
                .with("Dev", Field.POINTS, 2.5)
                .item("both", 1)
                .with("Dev", Field.POINTS, 8.0);
        assertThat(hours(backlog)).containsExactly(9.0, 6.0, 3.0, 10.0, 1.0);
        assertThat(warnings(backlog)).isEmpty();
    }

    @Test
    void anOpenTaskWithNothingLeftKeepsATenthOfItsEstimate() {
        Backlog backlog = Backlog.on("Dev")
                .item("A", 10)
                .hours("Dev", Field.SPENT, 12)
                .item("B", 20)
                .hours("Dev", Field.REMAINING, 0);
        assertThat(hours(backlog)).containsExactly(1.0, 2.0);
        assertThat(warnings(backlog)).containsExactly("overrun");
    }

    @Test
    void whereNobodyLogsTimeTheWorkingTimeSinceTheStartIsSpent() {
        Backlog backlog = Backlog.on("Dev", "QA", "Ops")
                .lanes("Dev", 3)
                .resource(new Resource("QA", 1, 0.5, List.of()))
                .resource(new Resource("Ops", 1, 1, List.of(LocalDate.parse("2027-01-04"))))
                .item("unlogged", 20)
                .doing("Dev")
                .item("untouched", 20)
                .hours("Dev", Field.REMAINING, 20)
                .doing("Dev")
                .item("logged", 20)
                .hours("Dev", Field.SPENT, 1)
                .doing("Dev")
                .item("half time", 0, 20)
                .doing("QA")
                .item("away on Monday", 0, 0, 20)
                .doing("Ops")
                .at(TUESDAY_NOON);
        assertThat(hours(backlog)).containsExactly(9.0, 9.0, 19.0, 14.5, 17.0);
    }

    @Test
    void anItemInProgressIsOnItsFirstOpenStep() {
        Backlog backlog = Backlog.on("Dev", "QA")
                .item("A", 20, 5)
                .with(Field.STATUS, Status.DOING)
                .at(TUESDAY_NOON);
        assertThat(backlog.matrix().rows().get(0).steps())
                .extracting(Step::work, Step::inProgress)
                .containsExactly(tuple(9 * 60L, true), tuple(5 * 60L, false));
    }

    @Test
    void tasksOnOneResourceAddUp() {
        List<Event> events = Stream.of("A-1", "A-2")
                .map(task -> new Event(
                        new Stamp(MONDAY, task), "A", task, "Dev", Changes.NONE.with(Field.ESTIMATE, 90L), false))
                .toList();
        Matrix matrix = Matrix.of(new Board(new BoardKey("web"), 1, Settings.DEFAULT, Fold.items(events)), MONDAY);
        assertThat(matrix.cells(matrix.rows().get(0))).containsExactly(180);
    }

    @Test
    void anUnestimatedItemIsListedAndNeverRankedAsFree() {
        Backlog backlog = Backlog.on("Dev")
                .item("A", 4)
                .item("B")
                .item("C")
                .hours("Dev", Field.ESTIMATE, 0)
                .item("closed")
                .with(Field.STATUS, Status.DONE);
        assertThat(backlog.matrix().unestimated()).containsExactly("B", "C");
        assertThat(hours(backlog)).containsExactly(4.0);
        assertThat(warnings(backlog)).containsExactly("unestimated");
    }

    @Test
    void theMedianIsAssumedAndMarked() {
        Backlog backlog = Backlog.on("Dev", "QA")
                .settings(settings -> settings.assume(new Assumption.Median()))
                .item("A", 1, 1)
                .item("B", 5)
                .item("C", 100)
                .item("D")
                .with("QA", Field.STATUS, Status.TODO)
                .item("E");
        assertThat(backlog.matrix().rows().stream().filter(Row::isAssumed))
                .extracting(
                        Row::key, Row::total, row -> row.steps().get(0).column().name())
                .containsExactly(tuple("D", 300L, "QA"), tuple("E", 300L, "Unassigned"));
    }

    @Test
    void withoutAnyEstimateThereIsNoMedian() {
        assertThat(warnings(Backlog.on("Dev")
                        .settings(settings -> settings.assume(new Assumption.Median()))
                        .item("A")))
                .containsExactly("no-median");
    }

    @Test
    void theLinkThatClosesACycleIsSetAsideAndNamed() {
        Matrix matrix = Backlog.on("Dev")
                .item("A", 1)
                .after("B")
                .item("B", 1)
                .after("C")
                .item("C", 1)
                .after("A")
                .matrix();
        assertThat(matrix.rows())
                .extracting(row -> matrix.blockers(row).toString())
                .containsExactly("[B]", "[C]", "[]");
        assertThat(matrix.warnings().get(0).message()).contains("A after B after C after A");
    }

    @Test
    void anUnestimatedBlockerPassesOnItsBlockersAndAFinishedOneDoesNot() {
        Matrix matrix = Backlog.on("Dev")
                .item("A", 1)
                .after("open", "done", "gone")
                .item("open")
                .after("B")
                .item("done", 1)
                .after("C")
                .done("Dev")
                .item("B", 1)
                .item("C", 1)
                .matrix();
        assertThat(matrix.blockers(matrix.rows().get(0))).extracting(Row::key).containsExactly("B");
        assertThat(matrix.warnings()).extracting(Warning::code).containsExactly("unestimated", "unknown-blocker");
    }

    @Test
    void theDrumHasTheMostWorkPerLane() {
        assertThat(Backlog.on("Dev", "QA")
                        .lanes("Dev", 3)
                        .item("A", 20, 7)
                        .matrix()
                        .drum()
                        .map(Column::name))
                .contains("QA");
    }
}
