package io.drumline.api.writeback;

import static org.assertj.core.api.Assertions.assertThat;

import io.drumline.domain.rank.RankMove;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AutoWriterTest {
    private final Bench bench = new Bench();

    @BeforeEach
    void writeTheFirstPlan() {
        bench.look("eabcd", "work");
    }

    @Test
    void theEchoStartsNoWriteEvenIfItsPlanHasAnotherOrder() {
        bench.look("eabdc", "work");
        bench.pass(Duration.ofDays(1));

        assertThat(bench.look("eabdc", "work")).isEqualTo(Instant.MAX);
        assertThat(bench.order()).isEqualTo("eabcd");
    }

    @Test
    void changedWorkIsWrittenAtOnceButOnlyIfTheOrderChanged() {
        int reads = bench.tracker.reads;
        bench.look("eabcd", "more work");
        assertThat(bench.tracker.reads).isEqualTo(reads);

        bench.look("deabc", "yet more work");
        assertThat(bench.order()).isEqualTo("deabc");
    }

    @Test
    void aPersonsRankStandsUntilTheyHaveBeenQuietAndIsThenOverwrittenWithoutANewPlan() {
        bench.tracker.dragToTop("c");
        bench.tracker.sendWebhooks();
        bench.look("eabcd", "work");
        bench.pass(Duration.ofMinutes(9));
        bench.tracker.dragToTop("d");
        bench.tracker.sendWebhooks();
        assertThat(bench.look("eabcd", "work")).isEqualTo(Instant.parse("2027-01-04T09:19:00Z"));
        bench.pass(Duration.ofMinutes(9));
        bench.look("eabcd", "work");
        assertThat(bench.order()).isEqualTo("dceab");

        bench.pass(Duration.ofMinutes(1));
        bench.look("eabcd", "work");
        assertThat(bench.order()).isEqualTo("eabcd");
    }

    @Test
    void aPersonsRankOfWhichNoWebhookHasToldIsNotOverwrittenEither() {
        bench.tracker.dragToTop("c");
        bench.look("deabc", "more work");

        assertThat(bench.order()).isEqualTo("ceabd");
    }

    @Test
    void aNewItemStartsAQuietPeriodOnlyIfSomebodyPlacedIt() {
        bench.tracker.order.add("f");
        bench.tracker.sendWebhooks();
        bench.look("feabcd", "six items");
        bench.tracker.order.add(0, "g");
        bench.tracker.sendWebhooks();
        bench.look("feabcdg", "seven items");

        assertThat(bench.order()).isEqualTo("gfeabcd");
    }

    @Test
    void anUndoStandsUntilTheWorkChanges() {
        bench.undo();
        bench.pass(Duration.ofDays(1));
        bench.look("eabcd", "work");
        assertThat(bench.order()).isEqualTo("abcde");

        bench.look("eabcd", "more work");
        assertThat(bench.order()).isEqualTo("eabcd");
    }

    @Test
    void anEditRightAfterAnUndoDoesNotRedoTheWrite() {
        bench.undo();
        bench.look("eabcd", "more work");

        assertThat(bench.order()).isEqualTo("abcde");
    }

    @Test
    void aWriteCutShortByAnOutageIsFinishedLater() {
        bench.tracker.callsUntilOutage = 1;
        bench.look("dcbae", "more work");
        bench.tracker.callsUntilOutage = 99;
        for (int periods = 0; periods < 2; periods++) {
            bench.pass(Bench.QUIET);
            bench.look("dcbae", "more work");
        }

        assertThat(bench.order()).isEqualTo("dcbae");
    }

    @Test
    void aRefusedMoveIsNotTriedAgainAndAgain() {
        bench.tracker.locked.add("d");
        bench.look("deabc", "more work");
        bench.pass(Duration.ofDays(1));
        bench.look("deabc", "more work");

        assertThat(bench.tracker.calls).extracting(RankMove::ids).containsExactly(List.of("e"), List.of("d"));
    }
}
