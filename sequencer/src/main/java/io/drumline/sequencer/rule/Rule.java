package io.drumline.sequencer.rule;

import io.drumline.domain.matrix.Matrix;
import io.drumline.domain.matrix.Row;
import java.util.List;

/** A way to order a matrix's rows. Its order is made legal before it is scored. */
public interface Rule {
    List<Row> order(Matrix matrix);
}
