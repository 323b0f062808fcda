package io.drumline.sequencer.rule;

import io.drumline.domain.matrix.Matrix;
import io.drumline.domain.matrix.Row;
import java.util.List;

/** The team's own rank. */
public final class Fifo implements Rule {
    @Override
    public List<Row> order(Matrix matrix) {
        return matrix.rows();
    }
}
