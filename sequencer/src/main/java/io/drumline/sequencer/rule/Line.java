package io.drumline.sequencer.rule;

import io.drumline.domain.matrix.Matrix;
import io.drumline.domain.matrix.Row;
import java.util.Comparator;
import java.util.List;

/** A row as the factor rules read it. */
final class Line {
    private final Row row;
    private final Factor factor;
    private final long[] adjacentSums;

    private Line(Row row, long[] times) {
        this.row = row;
        factor = Factor.of(times);
        adjacentSums = Factor.adjacentSums(times);
    }

    static List<Row> sorted(Matrix matrix, Comparator<Line> order) {
        return matrix.rows().stream()
                .map(row -> new Line(row, matrix.cells(row)))
                .sorted(order)
                .map(line -> line.row)
                .toList();
    }

    Factor factor() {
        return factor;
    }

    long total() {
        return row.total();
    }

    long[] adjacentSums() {
        return adjacentSums;
    }

    int rank() {
        return row.rank();
    }
}
