package io.drumline.domain.plan;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Where a project buffer stood on the fever chart.
 *
 * @param project null for the board as a whole
 * @param baseline the revision of the baseline that it was measured against
 */
public record FeverPoint(
        @Nullable String project,
        long baseline,
        long revision,
        Instant at,
        double consumed,
        double complete,
        Signal signal) {}
