package io.drumline.sequencer.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.drumline.domain.matrix.Matrix;
import io.drumline.sequencer.rule.Factor;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ValidationTest {
    @Test
    void sharesCarryWilsonsInterval() {
        // 20 of 100: 13.3% to 28.9% in published tables.
        Contest contest = Contest.of(IntStream.range(0, 100)
                .mapToDouble(i -> i < 20 ? 2 : i < 70 ? 0 : -1)
                .toArray());
        assertThat(List.of(
                        contest.better().boards(),
                        contest.equal().boards(),
                        contest.worse().boards()))
                .containsExactly(20, 50, 30);
        assertThat(contest.better().percent().low()).isCloseTo(13.3, within(0.05));
        assertThat(contest.better().percent().high()).isCloseTo(28.9, within(0.05));
        assertThat(contest.meanGain().value()).isCloseTo(0.1, within(1e-9));
    }

    @Test
    void everyBoardHasTiedFactors() {
        TiedBoards boards = new TiedBoards(3, 4, 1);
        for (int i = 0; i < 50; i++) {
            Matrix matrix = Matrix.of(boards.next(), Instant.EPOCH);
            assertThat(matrix.rows().stream()
                            .map(row -> Factor.of(matrix.cells(row)))
                            .distinct())
                    .hasSizeLessThan(3);
        }
    }

    @Test
    void eitherRuleWinsOnSomeBoardsAndTheSearchLosesOnNone() {
        Validation result = Validation.run(60, 5, 5, 1, done -> {});
        assertThat(List.of(
                        result.caldwellT().better(),
                        result.caldwellT().equal(),
                        result.caldwellT().worse()))
                .allMatch(share -> share.boards() > 5);
        assertThat(result.search().worse().boards()).isZero();
    }
}
