package io.drumline.domain.board;

import io.drumline.domain.Minutes;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What a task was expected to take, with its range if one was given. Durations are minutes. */
public record Estimate(
        @Nullable Long minutes,
        @Nullable Double points,
        @Nullable Long low,
        @Nullable Long high) {

    public boolean isGiven() {
        return minutes != null || points != null;
    }

    /** The estimate, with points standing in for a missing one; 0 without either. */
    public long minutesAt(double hoursPerPoint) {
        if (minutes != null) {
            return minutes;
        }
        return points == null
                ? 0
                : Minutes.ofHours(BigDecimal.valueOf(points).multiply(BigDecimal.valueOf(hoursPerPoint)));
    }
}
