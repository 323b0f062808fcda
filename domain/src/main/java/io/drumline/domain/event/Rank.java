package io.drumline.domain.event;

/** An item's place in the team's own order. Lower is earlier, and numbers come before text. */
public sealed interface Rank extends Comparable<Rank> {
    record Numeric(double value) implements Rank {}

    record Text(String value) implements Rank {}

    @Override
    default int compareTo(Rank other) {
        if (this instanceof Numeric a && other instanceof Numeric b) {
            return Double.compare(a.value(), b.value());
        }
        if (this instanceof Text a && other instanceof Text b) {
            return a.value().compareTo(b.value());
        }
        return this instanceof Numeric ? -1 : 1;
    }
}
