package io.drumline.sequencer.rule;

import io.drumline.domain.matrix.Matrix;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Campbell, Dudek and Smith 1970: a Johnson order for each k, on the first k resources and the last k. The best counts. */
public final class Cds {
    private Cds() {}

    /** Why the rule is not offered for this matrix; empty if it is. */
    public static Optional<String> objection(Matrix matrix) {
        return matrix.columns().size() < 2
                ? Optional.of("it needs at least 2 resources, and this board has "
                        + matrix.columns().size())
                : Optional.empty();
    }

    /** For k from 1 to one less than the resources. */
    public static List<Rule> rules(Matrix matrix) {
        return IntStream.range(1, matrix.columns().size())
                .<Rule>mapToObj(k -> each -> Johnson.onEnds(each, k))
                .toList();
    }
}
