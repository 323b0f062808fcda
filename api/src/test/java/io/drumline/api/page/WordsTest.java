package io.drumline.api.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.drumline.domain.calendar.WorkCalendar;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordsTest {
    private final Words words = new Words(
            new WorkCalendar(ZoneId.of("Asia/Tokyo"), Set.of(DayOfWeek.MONDAY), LocalTime.NOON, 360, Set.of()),
            Instant.parse("2027-01-01T00:00:00Z"));

    @Test
    void datesAreInTheBoardsZoneAndNameAnotherYear() {
        assertThat(words.dateTime(Instant.parse("2027-01-03T23:30:00Z"))).isEqualTo("Mon 4 Jan, 08:30");
        assertThat(words.date(Instant.parse("2027-12-31T20:00:00Z"))).isEqualTo("1 Jan 2028");
    }

    @Test
    void aDayIsTheBoardsWorkingDay() {
        assertThat(DoubleStream.of(0, 0.05, 5.5, 6, 15, 7200).mapToObj(words::days))
                .containsExactly("0 h", "3 min", "5.5 h", "1 day", "2.5 days", "1,200 days");
    }

    @Test
    void onlyWebAddressesAreLinked() {
        assertThat(words.link("HTTPS://example.com/A-1")).isEqualTo("HTTPS://example.com/A-1");
        assertThat(Stream.of("javascript:alert(1)//https://x", "data:text/html,x", "//example.com")
                        .map(words::link))
                .containsOnlyNulls();
    }
}
