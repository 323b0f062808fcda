package io.drumline.domain.calendar;

import java.time.LocalDate;
import java.util.Arrays;

/** Working minutes added up date by date from an origin, in one direction, as far as has been asked. */
final class RunningTotal {
    /** Three centuries. Beyond it the mean week stands in, so that no date costs more than this to reach. */
    private static final int HORIZON = 110_000;

    private final WorkCalendar calendar;
    private final LocalDate first;
    private final int direction;
    private long[] totals = new long[64];
    private int known;

    /** When each date opens, in epoch seconds: a large plan asks for the same few again and again. */
    private long[] openings = new long[64];

    RunningTotal(WorkCalendar calendar, LocalDate first, int direction) {
        this.calendar = calendar;
        this.first = first;
        this.direction = direction;
    }

    /** The minutes worked in the first {@code dates} dates. */
    synchronized long over(long dates) {
        while (known < Math.min(dates, HORIZON)) {
            extend();
        }
        return dates <= HORIZON
                ? totals[(int) dates]
                : totals[HORIZON] + (long) ((dates - HORIZON) * calendar.meanMinutesPerDate());
    }

    /** How many dates pass before the one on which this minute is worked. */
    synchronized long datesBefore(long minute) {
        while (totals[known] <= minute && known < HORIZON) {
            extend();
        }
        if (totals[known] <= minute) {
            return HORIZON + (long) ((minute - totals[HORIZON]) / calendar.meanMinutesPerDate());
        }
        int low = 0;
        int high = known;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (totals[middle] <= minute) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** When the date that follows so many opens, in epoch seconds. */
    synchronized long opening(long dates) {
        return dates < known
                ? openings[(int) dates]
                : calendar.opening(date(dates)).getEpochSecond();
    }

    private LocalDate date(long dates) {
        return first.plusDays(direction * dates);
    }

    private void extend() {
        if (known + 1 == totals.length) {
            totals = Arrays.copyOf(totals, 2 * totals.length);
            openings = Arrays.copyOf(openings, totals.length);
        }
        openings[known] = calendar.opening(date(known)).getEpochSecond();
        totals[known + 1] = totals[known] + calendar.minutesOn(date(known));
        known++;
    }
}
