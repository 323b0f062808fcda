package io.drumline.domain.event;

import java.time.Instant;
import java.util.Comparator;

/** When an event was said. The later {@code at} wins, then the greater {@code id}. */
public record Stamp(Instant at, String id) implements Comparable<Stamp> {
    private static final Comparator<Stamp> ORDER =
            Comparator.comparing(Stamp::at).thenComparing(Stamp::id);

    @Override
    public int compareTo(Stamp other) {
        return ORDER.compare(this, other);
    }
}
