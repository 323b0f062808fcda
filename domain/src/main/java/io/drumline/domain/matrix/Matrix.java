package io.drumline.domain.matrix;

import io.drumline.domain.board.Board;
import io.drumline.domain.board.Item;
import io.drumline.domain.board.Resource;
import io.drumline.domain.calendar.Timeline;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The work left on a board at one instant: a row for each item that has some, a column for each resource. */
public final class Matrix {
    private final Board board;
    private final Timeline timeline;
    private final List<Column> columns;
    private final List<Row> rows = new ArrayList<>();
    private final Map<String, Row> byKey = new HashMap<>();
    private final List<List<Row>> blockers;
    private final List<String> unestimated = new ArrayList<>();
    private final Warnings warnings = new Warnings();

    private Matrix(Board board, Instant asOf) {
        this.board = board;
        timeline = new Timeline(board.settings().calendar(), asOf);
        Optional<Assumed> assumed = Assumed.on(board);
        columns = columnsOf(assumed.map(each -> each.resourcesOf(board)).orElseGet(board::resources));
        WorkLeft workLeft = new WorkLeft(board.settings(), columns, timeline, warnings);
        for (Item item : board.openItems()) {
            if (!Assumed.lacksEstimate(item)) {
                addRow(item, workLeft.stepsOf(item), false);
                continue;
            }
            unestimated.add(item.key());
            assumed.ifPresent(each -> addRow(item, workLeft.stepsOf(each.estimated(item)), true));
            warnings.add(unestimatedKind(assumed.isPresent()), item.key());
        }
        blockers = Blockers.of(board, rows, warnings);
        warnOfOverload();
    }

    public static Matrix of(Board board, Instant asOf) {
        return new Matrix(board, asOf);
    }

    public Board board() {
        return board;
    }

    public Timeline timeline() {
        return timeline;
    }

    /** In the board's resource order. */
    public List<Column> columns() {
        return columns;
    }

    /** In the team's rank order. */
    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    public Optional<Row> row(String item) {
        return Optional.ofNullable(byKey.get(item));
    }

    /** The rows that must end before this one starts, in rank order. They form no cycle. */
    public List<Row> blockers(Row row) {
        return blockers.get(row.rank());
    }

    /** A row's minutes of work in the board's resource order, with empty cells as 0. */
    public long[] cells(Row row) {
        long[] cells = new long[columns.size()];
        for (Step step : row.steps()) {
            cells[step.column().index()] = step.work();
        }
        return cells;
    }

    /** The resource with the most work per lane, the first of them on a tie; empty if there is no work. */
    public Optional<Column> drum() {
        long[] load = new long[columns.size()];
        rows.forEach(row -> row.steps().forEach(step -> load[step.column().index()] += step.length()));
        return columns.stream()
                .filter(column -> load[column.index()] > 0)
                .reduce((a, b) -> load[b.index()] * a.lanes() > load[a.index()] * b.lanes() ? b : a);
    }

    /** The keys of open items that nobody has estimated, whether or not they are planned by assumption. */
    public List<String> unestimated() {
        return Collections.unmodifiableList(unestimated);
    }

    /** Some open task has a low or a high. */
    public boolean hasRanges() {
        return rows.stream()
                .flatMap(row -> row.steps().stream())
                .anyMatch(step -> step.tasks().stream().anyMatch(Work::hasRange));
    }

    public List<Warning> warnings() {
        return warnings.all();
    }

    private List<Column> columnsOf(List<Resource> resources) {
        return IntStream.range(0, resources.size())
                .mapToObj(i -> new Column(
                        i, resources.get(i), timeline.downtime(resources.get(i).daysOff())))
                .toList();
    }

    private void addRow(Item item, List<Step> steps, boolean assumed) {
        if (!steps.isEmpty()) {
            Row row = new Row(rows.size(), item, steps, assumed, timeline);
            rows.add(row);
            byKey.put(item.key(), row);
        }
    }

    private Warnings.Kind unestimatedKind(boolean planned) {
        if (planned) {
            return Warnings.Kind.ASSUMED;
        }
        return board.settings().assume() == null ? Warnings.Kind.UNESTIMATED : Warnings.Kind.NO_MEDIAN;
    }

    private void warnOfOverload() {
        int[] running = new int[columns.size()];
        rows.forEach(row -> row.steps().forEach(step -> running[step.column().index()] += step.inProgress() ? 1 : 0));
        for (Column column : columns) {
            if (running[column.index()] > column.lanes()) {
                warnings.add(
                        Warnings.Kind.OVERLOAD,
                        column.name() + " has " + running[column.index()] + " on " + column.lanes());
            }
        }
    }
}
