package io.drumline.domain.plan;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A buffer has changed colour: an event on the live stream and on the signals topic. */
public record SignalChange(
        String board,
        long revision,
        Instant at,
        Buffer.Kind kind,
        String name,
        @Nullable String project,
        Signal from,
        Signal signal,
        double consumed,
        double complete,
        Instant promisedAt,
        Instant endsAt,
        List<Cause> causes,
        StepName help) {}
