package io.drumline.domain.calendar;

import io.drumline.domain.event.Moment;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** A plan's axis: working minutes from {@code asOf}, negative before it. */
public final class Timeline {
    private static final LocalDate LAST_DATE = LocalDate.of(9999, 12, 29);

    private final WorkCalendar calendar;
    private final Instant asOf;
    private final LocalDate today;
    private final RunningTotal ahead;
    private final RunningTotal behind;
    private final long workedToday;
    private final long lastDate;

    public Timeline(WorkCalendar calendar, Instant asOf) {
        this.calendar = calendar;
        this.asOf = asOf;
        today = calendar.dateOf(asOf);
        ahead = new RunningTotal(calendar, today, 1);
        behind = new RunningTotal(calendar, today.minusDays(1), -1);
        workedToday = workedBy(asOf, today);
        lastDate = ChronoUnit.DAYS.between(today, LAST_DATE);
    }

    public Instant asOf() {
        return asOf;
    }

    public long minuteOf(Instant instant) {
        LocalDate date = calendar.dateOf(instant);
        return opening(date) + workedBy(instant, date);
    }

    /** For a day, the start of its working hours. */
    public long startOf(Moment moment) {
        return moment instanceof Moment.Day day ? opening(day.date()) : minuteOf(((Moment.Exact) moment).instant());
    }

    /** For a day, the end of its working hours. */
    public long endOf(Moment moment) {
        return moment instanceof Moment.Day day ? opening(day.date().plusDays(1)) : startOf(moment);
    }

    /** The instant by which something due at this moment is on time. */
    public Instant deadline(Moment moment) {
        return moment instanceof Moment.Exact exact
                ? exact.instant()
                : startsAt(endOf(moment) - 1).plusSeconds(60);
    }

    /** When work that starts at this minute starts: between two days, in the morning. */
    public Instant startsAt(long minute) {
        long sinceOpening = minute + workedToday;
        if (sinceOpening < 0) {
            long dates = behind.datesBefore(-sinceOpening - 1);
            return Instant.ofEpochSecond(behind.opening(dates) + 60 * (sinceOpening + behind.over(dates + 1)));
        }
        long dates = ahead.datesBefore(sinceOpening);
        return dates > lastDate
                ? calendar.opening(LAST_DATE)
                : Instant.ofEpochSecond(ahead.opening(dates) + 60 * (sinceOpening - ahead.over(dates)));
    }

    /** When work that ends at this minute ends: between two days, in the evening. */
    public Instant endsAt(long minute) {
        return minute == 0 ? asOf : startsAt(minute - 1).plusSeconds(60);
    }

    /** The stretches of this axis that a resource's days off take. */
    public Downtime downtime(List<LocalDate> daysOff) {
        return Downtime.of(daysOff.stream()
                .sorted()
                .distinct()
                .map(date -> new Downtime.Stretch(opening(date), opening(date.plusDays(1))))
                .toList());
    }

    private long opening(LocalDate date) {
        long dates = ChronoUnit.DAYS.between(today, date);
        return (dates >= 0 ? ahead.over(dates) : -behind.over(-dates)) - workedToday;
    }

    private long workedBy(Instant instant, LocalDate date) {
        return Math.min(calendar.minutesOn(date), ChronoUnit.MINUTES.between(calendar.opening(date), instant));
    }
}
