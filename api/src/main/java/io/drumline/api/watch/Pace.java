package io.drumline.api.watch;

import java.time.Duration;

/** How often to look when no plan is announced: the pause starts at {@code first} and grows to {@code longest}. */
public record Pace(Duration first, Duration longest) {
    /** For a write, which may lead to no new plan and so to no announcement. */
    public static final Pace EAGER = new Pace(Duration.ofMillis(40), Duration.ofMillis(500));

    /** For a stream, where only a deleted board or a lost announcement is found this way. */
    public static final Pace IDLE = new Pace(Duration.ofSeconds(2), Duration.ofSeconds(2));

    Pace slower() {
        Duration next = first.plus(first.dividedBy(2));
        return new Pace(next.compareTo(longest) < 0 ? next : longest, longest);
    }
}
