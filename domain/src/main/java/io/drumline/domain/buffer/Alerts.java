package io.drumline.domain.buffer;

import io.drumline.domain.board.SignalLines;
import io.drumline.domain.plan.Buffer;
import io.drumline.domain.plan.Plan;
import io.drumline.domain.plan.Signal;
import io.drumline.domain.plan.SignalChange;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Decides which changes of colour are announced. A worse colour is at once. A better one waits until the buffer is
 * clear of the line, or has kept the colour for a day, so that a project that sits on a line sends one alert.
 */
public final class Alerts {
    /** Of the buffer. */
    private static final double CLEAR = 0.03;

    private static final Duration LASTING = Duration.ofDays(1);
    private static final int MOST_AT_ONCE = 100;

    static final Buffer.Alert NONE = new Buffer.Alert(Signal.GREEN, null);

    private Alerts() {}

    static Buffer.Alert next(Buffer.Alert last, double consumed, double complete, SignalLines lines, Instant now) {
        Signal signal = Signal.of(consumed, complete, lines);
        Instant since = Objects.requireNonNullElse(last.betterSince(), now);
        if (signal.compareTo(last.signal()) >= 0
                || consumed == 0
                || !since.plus(LASTING).isAfter(now)) {
            return new Buffer.Alert(signal, null);
        }
        Signal clearly = Signal.of(consumed + CLEAR, complete, lines);
        return clearly.compareTo(last.signal()) < 0
                ? new Buffer.Alert(signal, null)
                : new Buffer.Alert(last.signal(), since);
    }

    /** What a final plan announces, given the buffers of the final plan before it. Project buffers come first. */
    public static List<SignalChange> between(List<Buffer> before, Plan plan) {
        Map<List<Object>, Signal> announced = new HashMap<>();
        before.forEach(buffer -> announced.put(id(buffer), buffer.alert().signal()));
        return plan.buffers().stream()
                .filter(buffer -> announced.getOrDefault(id(buffer), Signal.GREEN)
                        != buffer.alert().signal())
                .limit(MOST_AT_ONCE)
                .map(buffer -> new SignalChange(
                        plan.board(),
                        plan.revision(),
                        plan.asOf(),
                        buffer.kind(),
                        buffer.name(),
                        buffer.project(),
                        announced.getOrDefault(id(buffer), Signal.GREEN),
                        buffer.signal(),
                        buffer.consumed(),
                        buffer.complete(),
                        buffer.promisedAt(),
                        buffer.endsAt(),
                        buffer.causes(),
                        buffer.help()))
                .toList();
    }

    private static List<Object> id(Buffer buffer) {
        return List.of(buffer.kind(), Optional.ofNullable(buffer.project()), buffer.name());
    }
}
