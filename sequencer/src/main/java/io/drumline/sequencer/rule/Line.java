package io.drumline.sequencer.rule;

import io.drumline.domain.matrix.Matrix;
import io.drumline.domain.matrix.Row;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;

/** A row as the factor rules read it. */
final class Line {
    private final Row row;
    private final Factor factor;
    private final long[] adjacentSums;

    private Line(Row row, long[] times) {
        this.row = row;
        factor = Factor.of(times);
        adjacentSums = withoutZeros(Factor.adjacentSums(times));
    }

    /** Each sum above 0 after its negated place. These compare as the sums do, and a wide board's are mostly 0. */
    private static long[] withoutZeros(long[] sums) {
        LongStream.Builder kept = LongStream.builder();
        for (int place = 0; place < sums.length; place++) {
            if (sums[place] > 0) {
                kept.add(-place).add(sums[place]);
            }
        }
        return kept.build().toArray();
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
