package io.drumline.ingest.file;

import io.drumline.domain.calendar.WorkCalendar;
import io.drumline.ingest.value.Dates;
import io.drumline.ingest.value.Durations;
import io.drumline.ingest.value.Limits;
import io.drumline.ingest.value.Spelling;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/** Finished tasks, each with its estimate and the time that it took. */
public final class HistoryFile {
    private static final List<String> HEADER =
            List.of("project", "item", "resource", "estimate_hours", "actual_hours", "completed_on");

    /** One finished task. Durations are minutes. */
    public record Line(
            String project, String item, String resource, long estimate, long actual, LocalDate completedOn) {}

    private HistoryFile() {}

    /** The lines in the file's order. Columns may come in any order, and others are not read. */
    public static List<Line> read(String name, byte[] content) {
        Table table = Delimited.table(name, FileText.of(name, content));
        table.requireDistinctHeadings(Spelling::plain);
        List<Integer> columns = HEADER.stream()
                .map(heading -> table.column(heading)
                        .orElseThrow(() -> table.mistake("there is no column \"" + heading + "\". Write the header "
                                + String.join(",", HEADER) + ".")))
                .toList();
        if (table.rows() == 1) {
            throw table.mistake("there is a header but no task. Add a row for each finished task.");
        }
        return IntStream.range(1, table.rows())
                .mapToObj(row -> new Line(
                        table.read(row, columns.get(0), Limits::name),
                        table.read(row, columns.get(1), Limits::name),
                        table.read(row, columns.get(2), Limits::name),
                        table.read(row, columns.get(3), HistoryFile::minutes),
                        table.read(row, columns.get(4), HistoryFile::minutes),
                        table.read(row, columns.get(5), Dates::day)))
                .toList();
    }

    static boolean recognises(Table table) {
        return HEADER.stream().allMatch(heading -> table.column(heading).isPresent());
    }

    private static long minutes(String text) {
        return Durations.minutes(text, WorkCalendar.DEFAULT);
    }
}
