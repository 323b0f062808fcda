package io.drumline.domain.plan;

import java.time.Instant;

/**
 * When one item is on one resource.
 *
 * @param hours its work, which is less than its span on a resource that is not always available
 */
public record PlannedStep(
        String item,
        String resource,
        double start,
        double end,
        Instant startsAt,
        Instant endsAt,
        double hours,
        boolean inProgress) {}
