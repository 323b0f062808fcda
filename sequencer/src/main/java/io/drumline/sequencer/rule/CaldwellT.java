package io.drumline.sequencer.rule;

import io.drumline.domain.matrix.Matrix;
import io.drumline.domain.matrix.Row;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Caldwell 2010: by Gupta's factor; of tied items, the smallest first, and then the one that is lighter early on. */
public final class CaldwellT implements Rule {
    private static final Comparator<Line> ORDER = Comparator.comparing(Line::factor)
            .thenComparingLong(Line::total)
            .thenComparing(Line::adjacentSums, Arrays::compare)
            .thenComparingInt(Line::rank);

    @Override
    public List<Row> order(Matrix matrix) {
        return Line.sorted(matrix, ORDER);
    }
}
