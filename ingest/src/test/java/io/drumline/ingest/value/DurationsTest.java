package io.drumline.ingest.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.drumline.domain.BadInput;
import io.drumline.domain.calendar.WorkCalendar;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DurationsTest {
    @ParameterizedTest
    @CsvSource({
        "3,180",
        "2.5,150",
        ".5,30",
        "0,0",
        "90m,90",
        "1d 4h,720",
        "1D4H,720",
        "2w,4800",
        "1:30,90",
        "1:30:30,91",
        "PT2H,120",
        "P1DT30M,510",
        "3 days,1440",
        "1.5 hrs,90",
        "1e2,6000",
        "0.001,1",
        "1s,1",
        "1.025,62",
        "1.0249,61",
        "89s,1",
        "90s,2"
    })
    void aDurationIsRoundedHalfUpAndNeverToZero(String text, long minutes) {
        assertThat(Durations.minutes(text, WorkCalendar.DEFAULT)).isEqualTo(minutes);
    }

    @Test
    void daysAndWeeksAreThoseOfTheCalendar() {
        WorkCalendar fourShortDays = new WorkCalendar(
                ZoneOffset.UTC, EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.THURSDAY), LocalTime.NOON, 360, Set.of());
        assertThat(Durations.minutes("1w 1d", fourShortDays)).isEqualTo(5 * 360);
    }

    @ParameterizedTest
    @CsvSource({
        "''",
        "3 dyas",
        "-1",
        "-1h",
        "NaN",
        "Infinity",
        "1e999999999",
        "1e-999999999",
        "100001",
        "9999w",
        "1:75",
        "1h75",
        "1h 2h",
        "P1M",
        "PT",
        "'1,5'",
        "1mo",
        "0x10"
    })
    void anythingElseIsRefusedWithItsValue(String text) {
        assertThatThrownBy(() -> Durations.minutes(text, WorkCalendar.DEFAULT))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining('"' + text + '"');
    }
}
