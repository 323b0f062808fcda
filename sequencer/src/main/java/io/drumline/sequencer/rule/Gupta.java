package io.drumline.sequencer.rule;

import io.drumline.domain.matrix.Matrix;
import io.drumline.domain.matrix.Row;
import java.util.Comparator;
import java.util.List;

/** Gupta 1971: by factor, with ties going to the item that needs the most work. */
public final class Gupta implements Rule {
    private static final Comparator<Line> ORDER = Comparator.comparing(Line::factor)
            .thenComparing(Comparator.comparingLong(Line::total).reversed())
            .thenComparingInt(Line::rank);

    @Override
    public List<Row> order(Matrix matrix) {
        return Line.sorted(matrix, ORDER);
    }
}
