package io.drumline.ingest.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.drumline.domain.calendar.WorkCalendar;
import io.drumline.ingest.value.Dates;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The {@code calendar} of a board's settings. */
final class CalendarJson {
    private static final List<String> FIELDS = List.of("zone", "days", "start", "hoursPerDay", "holidays");

    private CalendarJson() {}

    static WorkCalendar read(JsonNode node, WorkCalendar base) {
        Members json = new Members(node, FIELDS);
        WorkCalendar standard = WorkCalendar.DEFAULT;
        return new WorkCalendar(
                json.over("zone", base.zone(), standard.zone(), CalendarJson::zone),
                json.over(
                        "days", base.days(), standard.days(), days -> Set.copyOf(Nodes.list(days, CalendarJson::day))),
                json.over("start", base.start(), standard.start(), CalendarJson::time),
                json.over(
                        "hoursPerDay",
                        base.minutesPerDay(),
                        standard.minutesPerDay(),
                        hours -> Math.toIntExact(Nodes.minutes(hours, base))),
                json.over("holidays", base.holidays(), standard.holidays(), days -> Set.copyOf(dates(days))));
    }

    static ObjectNode write(WorkCalendar calendar) {
        ObjectNode json = Nodes.NEW.objectNode().put("zone", calendar.zone().getId());
        json.set(
                "days",
                Nodes.texts(
                        calendar.days().stream().map(CalendarJson::shortName).toList()));
        json.put("start", calendar.start().toString());
        json.set("hoursPerDay", Nodes.hours(calendar.minutesPerDay()));
        json.set("holidays", Nodes.texts(calendar.holidays()));
        return json;
    }

    static List<LocalDate> dates(JsonNode node) {
        return Nodes.list(node, date -> Dates.day(Nodes.text(date)));
    }

    private static ZoneId zone(JsonNode node) {
        try {
            return ZoneId.of(Nodes.text(node).strip());
        } catch (DateTimeException e) {
            throw Nodes.wrong(node, "a time zone, such as UTC or Europe/Madrid");
        }
    }

    private static DayOfWeek day(JsonNode node) {
        String text = Nodes.text(node).strip();
        return Stream.of(DayOfWeek.values())
                .filter(day -> text.equalsIgnoreCase(day.name()) || text.equalsIgnoreCase(shortName(day)))
                .findFirst()
                .orElseThrow(() -> Nodes.wrong(node, "one of MON, TUE, WED, THU, FRI, SAT, SUN"));
    }

    private static LocalTime time(JsonNode node) {
        String text = Nodes.text(node).strip();
        try {
            return LocalTime.parse(text.indexOf(':') == 1 ? "0" + text : text);
        } catch (DateTimeException e) {
            throw Nodes.wrong(node, "a time of day, such as 09:00");
        }
    }

    private static String shortName(DayOfWeek day) {
        return day.name().substring(0, 3);
    }
}
