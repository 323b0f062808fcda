package io.drumline.ingest.file;

import io.drumline.domain.BadInput;
import io.drumline.ingest.value.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A header and rows of equal length, whatever format they came in. It knows where each cell stood in the file, even
 * when turned. Row 0 is the header.
 */
final class Table {
    /**
     * A row of the file.
     *
     * @param number as a spreadsheet shows it
     */
    record Line(long number, List<String> cells) {}

    private final String name;
    private final List<Line> lines;
    /** Where each column that holds anything stood in the file. */
    private final List<Integer> filled;

    private final boolean turned;

    private Table(String name, List<Line> lines, List<Integer> filled, boolean turned) {
        this.name = name;
        this.lines = lines;
        this.filled = filled;
        this.turned = turned;
    }

    /** Leaves out rows and columns that are wholly empty, and refuses a row of another length than the header. */
    static Table of(String name, List<Line> all) {
        List<Line> lines = all.stream()
                .filter(line -> !line.cells().stream().allMatch(String::isEmpty))
                .toList();
        if (lines.isEmpty()) {
            throw FileText.empty().at(name);
        }
        Line header = lines.get(0);
        int width = header.cells().size();
        for (Line line : lines) {
            if (line.cells().size() != width) {
                throw new BadInput("it has " + Notes.count(line.cells().size(), "cell") + ", but the header (row "
                                + header.number() + ") has " + width + ". Start the file with its header, give every"
                                + " row a cell for each column, even an empty one, and put quotes around a cell that"
                                + " holds a comma.")
                        .at(name + ", row " + line.number());
            }
        }
        List<Integer> filled = IntStream.range(0, width)
                .filter(column -> lines.stream()
                        .anyMatch(line -> !line.cells().get(column).isEmpty()))
                .boxed()
                .toList();
        return new Table(name, lines, filled, false);
    }

    Table turned() {
        return new Table(name, lines, filled, !turned);
    }

    boolean isTurned() {
        return turned;
    }

    /** With the header. */
    int rows() {
        return turned ? filled.size() : lines.size();
    }

    int columns() {
        return turned ? lines.size() : filled.size();
    }

    String heading(int column) {
        return cell(0, column);
    }

    String cell(int row, int column) {
        return turned ? inFile(column, row) : inFile(row, column);
    }

    /** The first column with this heading, in any letter case and spacing. */
    OptionalInt column(String heading) {
        String wanted = Spelling.plain(heading);
        return IntStream.range(0, columns())
                .filter(column -> Spelling.plain(heading(column)).equals(wanted))
                .findFirst();
    }

    /** Reads a cell, and puts its place before any error. */
    <T> T read(int row, int column, Function<String, T> reader) {
        try {
            return reader.apply(cell(row, column));
        } catch (BadInput e) {
            throw e.at(place(row, column));
        }
    }

    /** Refuses a column without a heading, and two whose headings are the same under {@code key}. */
    void requireDistinctHeadings(UnaryOperator<String> key) {
        Map<String, Integer> seen = new HashMap<>();
        for (int column = 0; column < columns(); column++) {
            if (heading(column).isEmpty() && column > 0) {
                throw mistake(0, column, "there are values under an empty heading. Name them, or remove them.");
            }
            Integer earlier = seen.putIfAbsent(key.apply(heading(column)), column);
            if (earlier != null) {
                throw mistake(
                        0,
                        column,
                        BadInput.quote(heading(column)) + " is also the heading of "
                                + (turned ? lineName(earlier) : columnName(earlier))
                                + ". Merge the two, or rename one.");
            }
        }
    }

    /** Such as "row 14", or "column 3" when turned. */
    String rowName(int row) {
        return turned ? columnName(row) : lineName(row);
    }

    BadInput mistake(String message) {
        return new BadInput(message).at(name);
    }

    BadInput mistake(int row, int column, String message) {
        return new BadInput(message).at(place(row, column));
    }

    private String place(int row, int column) {
        int line = turned ? column : row;
        int across = turned ? row : column;
        String heading = inFile(0, across);
        return name + ", " + lineName(line) + ", "
                + (line == 0 || heading.isEmpty() ? columnName(across) : "column " + BadInput.quote(heading));
    }

    private String inFile(int line, int across) {
        return lines.get(line).cells().get(filled.get(across));
    }

    private String lineName(int line) {
        return "row " + lines.get(line).number();
    }

    private String columnName(int across) {
        return "column " + (filled.get(across) + 1);
    }
}
