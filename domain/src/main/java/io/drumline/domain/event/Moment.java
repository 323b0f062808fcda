package io.drumline.domain.event;

import java.time.Instant;
import java.time.LocalDate;

/** A date as a user gives it: with a time, or a whole day of the board's calendar. */
public sealed interface Moment {
    record Exact(Instant instant) implements Moment {}

    record Day(LocalDate date) implements Moment {}
}
