package io.drumline.api.writeback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.drumline.api.writeback.WriteOutcome.State;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class WriterTest {
    private final Bench bench = new Bench();

    @Test
    void theOrderBeforeIsStoredBeforeTheFirstMove() {
        bench.apply("eabcd");

        assertThat(bench.callsAtEachSave.get(0)).isZero();
        assertThat(bench.saved.get(1).undo()).isEqualTo(new UndoPoint(List.of("a", "b", "c", "d", "e"), Set.of("e")));
        assertThat(bench.saved.get(1).interrupted().last().state()).isEqualTo(State.FAILED);
    }

    @Test
    void aRefusalIsNamedAndTheRetryIsUndoneWithTheFirstAttempt() {
        bench.tracker.locked.add("d");
        WriteOutcome partial = bench.apply("edabc");
        bench.tracker.locked.clear();
        WriteOutcome retry = bench.apply("edabc");
        String applied = bench.order();
        bench.undo();

        assertThat(List.of(partial, retry))
                .extracting(WriteOutcome::state, WriteOutcome::moved, WriteOutcome::left, WriteOutcome::refused)
                .containsExactly(
                        tuple(State.PARTIAL, 1, 1, List.of(new WriteOutcome.Refusal("D", "Locked."))),
                        tuple(State.DONE, 1, 0, List.of()));
        assertThat(applied).isEqualTo("edabc");
        assertThat(bench.order()).isEqualTo("abcde");
        assertThat(bench.ledger().undo()).isNull();
        assertThat(bench.audited)
                .containsExactly(
                        "Applied the order of revision 7 to jira: 1 item moved, and 1 move could not be made.",
                        "Applied the order of revision 7 to jira: 1 item moved.",
                        "Undid the last write to jira: 2 items moved.");
    }

    @Test
    void anOutageHalfWayIsReportedAndCanBeUndone() {
        bench.tracker.callsUntilOutage = 1;
        WriteOutcome failed = bench.apply("edcba");
        String halfWay = bench.order();
        bench.tracker.callsUntilOutage = 99;
        bench.undo();

        assertThat(failed.message())
                .isEqualTo("The tracker is down. Moves made: 2 of 4. Apply again to finish, or undo.");
        assertThat(bench.audited.get(0)).endsWith("2 items moved, and then the write failed.");
        assertThat(halfWay).isNotEqualTo("abcde");
        assertThat(bench.order()).isEqualTo("abcde");
    }

    @Test
    void movesThatWereAcceptedButNotMadeAreFoundByReadingBack() {
        bench.tracker.ignoresMoves = true;

        assertThat(bench.apply("eabcd"))
                .extracting(WriteOutcome::state, WriteOutcome::left)
                .containsExactly(State.PARTIAL, 1);
    }

    @Test
    void applyingAgainMovesNothingAndKeepsTheUndo() {
        bench.apply("eabcd");

        assertThat(bench.apply("eabcd").moved()).isZero();
        bench.undo();
        assertThat(bench.order()).isEqualTo("abcde");
    }

    @Test
    void anUndoTakesBackOnlyTheLastOfTwoWrites() {
        bench.apply("eabcd");
        bench.apply("deabc");
        bench.undo();

        assertThat(bench.order()).isEqualTo("eabcd");
    }
}
