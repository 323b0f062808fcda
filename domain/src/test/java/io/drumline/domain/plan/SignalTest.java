package io.drumline.domain.plan;

import static org.assertj.core.api.Assertions.assertThat;

import io.drumline.domain.board.SignalLines;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignalTest {
    /** At half complete, green ends at 0.1 + 0.2 / 2 and red begins above 0.3 + 0.8 / 2. */
    @ParameterizedTest
    @CsvSource({"0.2, GREEN", "0.201, YELLOW", "0.7, YELLOW", "0.701, RED"})
    void eachLineHasItsOwnSlopeAndAPointOnItIsNotAcross(double consumed, Signal signal) {
        assertThat(Signal.of(consumed, 0.5, new SignalLines(0.1, 0.2, 0.3, 0.8)))
                .isEqualTo(signal);
    }
}
