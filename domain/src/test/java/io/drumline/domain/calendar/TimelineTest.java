package io.drumline.domain.calendar;

import static io.drumline.testing.Backlog.MONDAY;
import static org.assertj.core.api.Assertions.assertThat;

import io.drumline.domain.event.Moment;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TimelineTest {
    private static final long HOUR = 60;
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final Set<DayOfWeek> WEEKDAYS = WorkCalendar.DEFAULT.days();

    private final Timeline week = new Timeline(WorkCalendar.DEFAULT, MONDAY);

    @Test
    void aDaysWorkEndsInTheEveningAndTheNextStartsInTheMorning() {
        assertThat(week.endsAt(40 * HOUR)).isEqualTo("2027-01-08T17:00:00Z");
        assertThat(week.startsAt(40 * HOUR)).isEqualTo("2027-01-11T09:00:00Z");
    }

    @Test
    void aPlanMadeAtTheWeekendStartsOnMonday() {
        Timeline saturday = new Timeline(WorkCalendar.DEFAULT, Instant.parse("2027-01-02T12:00:00Z"));
        assertThat(saturday.startsAt(0)).isEqualTo(MONDAY);
    }

    @Test
    void holidaysAreSkipped() {
        var calendar = new WorkCalendar(
                ZoneOffset.UTC, WEEKDAYS, LocalTime.of(9, 0), 450, Set.of(LocalDate.parse("2027-01-05")));
        assertThat(new Timeline(calendar, MONDAY).endsAt(8 * HOUR)).isEqualTo("2027-01-06T09:30:00Z");
    }

    @Test
    void theDayKeepsItsLocalHoursWhenTheClocksChange() {
        var calendar = new WorkCalendar(BERLIN, WEEKDAYS, LocalTime.of(9, 0), 480, Set.of());
        Timeline friday = new Timeline(calendar, Instant.parse("2027-03-26T08:00:00Z"));
        assertThat(friday.endsAt(8 * HOUR)).isEqualTo("2027-03-26T16:00:00Z");
        assertThat(friday.endsAt(16 * HOUR)).isEqualTo("2027-03-29T15:00:00Z");
    }

    @Test
    void roundTheClockEveryRealHourCountsOnceThroughBothClockChanges() {
        var always = new WorkCalendar(BERLIN, EnumSet.allOf(DayOfWeek.class), LocalTime.MIDNIGHT, 1440, Set.of());
        for (String saturday : List.of("2027-03-27T12:00:00Z", "2027-10-30T12:00:00Z")) {
            Instant asOf = Instant.parse(saturday);
            assertThat(new Timeline(always, asOf).endsAt(48 * HOUR)).isEqualTo(asOf.plus(Duration.ofDays(2)));
        }
    }

    @Test
    void aNightShiftBelongsToTheDayOnWhichItStarts() {
        var nights = new WorkCalendar(ZoneOffset.UTC, WEEKDAYS, LocalTime.of(22, 0), 480, Set.of());
        Timeline saturday = new Timeline(nights, Instant.parse("2027-01-09T02:00:00Z"));
        assertThat(saturday.endsAt(5 * HOUR)).isEqualTo("2027-01-11T23:00:00Z");
    }

    @Test
    void aDueDayMeansItsEndAndAPastOneIsNegative() {
        assertThat(week.endOf(day("2027-01-05"))).isEqualTo(16 * HOUR);
        assertThat(week.endOf(day("2027-01-09"))).isEqualTo(40 * HOUR);
        assertThat(week.endOf(day("2026-12-30"))).isEqualTo(-16 * HOUR);
        assertThat(week.deadline(day("2027-01-09"))).isEqualTo("2027-01-08T17:00:00Z");
    }

    @Test
    void farDatesStayOnTheAxis() {
        assertThat(week.endOf(day("9999-12-31"))).isGreaterThan(7900L * 260 * 8 * HOUR);
        assertThat(week.endsAt(1L << 45))
                .isBetween(Instant.parse("9999-01-01T00:00:00Z"), Instant.parse("9999-12-31T23:59:59Z"));
    }

    @Property(tries = 300)
    void aMinuteAndItsDateGiveEachOtherBack(@ForAll long seed) {
        Random random = new Random(seed);
        var calendar = new WorkCalendar(
                BERLIN, WEEKDAYS, LocalTime.of(random.nextInt(24), 30), 60 * (1 + random.nextInt(24)), Set.of());
        Timeline timeline = new Timeline(calendar, MONDAY.plusSeconds(60L * random.nextInt(500_000)));
        long minute = random.nextInt(200_000) - 50_000L;
        assertThat(timeline.minuteOf(timeline.startsAt(minute))).isEqualTo(minute);
        assertThat(timeline.minuteOf(timeline.endsAt(minute))).isEqualTo(minute);
    }

    private static Moment day(String date) {
        return new Moment.Day(LocalDate.parse(date));
    }
}
