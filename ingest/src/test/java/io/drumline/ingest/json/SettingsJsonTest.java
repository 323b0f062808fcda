package io.drumline.ingest.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.drumline.domain.BadInput;
import io.drumline.domain.board.Assumption;
import io.drumline.domain.board.Objective;
import io.drumline.domain.board.Resource;
import io.drumline.domain.board.Settings;
import io.drumline.domain.board.SignalLines;
import io.drumline.domain.board.Sizing;
import io.drumline.domain.calendar.WorkCalendar;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsJsonTest {
    private static final Settings CUSTOM = new Settings(
            "Web team",
            List.of(Resource.named("Analysis"), new Resource("Dev", 3, 0.5, List.of(LocalDate.of(2027, 1, 4)))),
            new WorkCalendar(
                    ZoneId.of("Europe/Madrid"),
                    Set.of(DayOfWeek.SUNDAY),
                    LocalTime.of(8, 30),
                    450,
                    Set.of(LocalDate.of(2027, 1, 6))),
            Objective.FLOW_TIME,
            0.05,
            Sizing.ROOT_SQUARE,
            new SignalLines(0.1, 0.6, 0.4, 0.6),
            6,
            new Assumption.Fixed(450));

    private static Settings read(String json, Settings base) {
        return SettingsJson.read(JsonText.parse(json), base);
    }

    @Test
    void everySettingIsRead() {
        assertThat(read("""
                {"name": "Web team", "board": "web", "revision": 4, "receipt": "r",
                 "resources": ["Analysis", {"name": "Dev", "lanes": 3, "availability": 0.5, "daysOff": ["2027-01-04"]}],
                 "calendar": {"zone": "Europe/Madrid", "days": ["sun"], "start": "8:30", "hoursPerDay": 7.5,
                              "holidays": ["2027-01-06"]},
                 "objective": "flow-time", "stability": 0.05, "buffer": "root-square",
                 "signals": {"greenBase": 0.1, "redBase": 0.4}, "hoursPerPoint": 6, "assume": "1d"}""", Settings.DEFAULT)).isEqualTo(CUSTOM);
    }

    @Test
    void writtenSettingsReplaceAnyOthers() {
        assertThat(read(SettingsJson.write(CUSTOM).toString(), Settings.DEFAULT))
                .isEqualTo(CUSTOM);
        assertThat(read(SettingsJson.write(Settings.DEFAULT).toString(), CUSTOM))
                .isEqualTo(Settings.DEFAULT);
    }

    @Test
    void anAbsentFieldStaysAndNullBringsBackTheDefault() {
        assertThat(read("{\"calendar\":{},\"buffer\":null,\"assume\":null}", CUSTOM))
                .isEqualTo(CUSTOM.toBuilder().buffer(Sizing.AUTO).assume(null).build());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"objectiv":"makespan"}                  | Did you mean "objective"?
            {"resources":[{"name":"A","lane":2}]}    | field "resources": entry 1: field "lane" is not known
            {"resources":[{"name":"A","lanes":1.5}]} | field "lanes": "1.5" is not a small whole number
            {"resources":["A","A"]}                  | "A" is listed twice
            {"calendar":{"zone":"Mars"}}             | field "calendar": field "zone": "Mars"
            {"calendar":{"days":[]}}                 | days is empty
            {"calendar":{"hoursPerDay":25}}          | hoursPerDay is 25
            {"assume":"mean"}                        | Write median
            """)
    void aWrongSettingIsNamed(String json, String message) {
        assertThatThrownBy(() -> read(json, Settings.DEFAULT))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }
}
