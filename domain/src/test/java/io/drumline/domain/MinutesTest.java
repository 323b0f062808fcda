package io.drumline.domain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class MinutesTest {
    @Test
    void hoursRoundHalfUpAndNeverFromAboveZeroToZero() {
        assertThat(DoubleStream.of(0, 0.0001, 0.025, 0.0249, 1.025, 10.65).mapToLong(Minutes::ofHours))
                .containsExactly(0L, 1L, 2L, 1L, 62L, 639L);
    }
}
