package io.drumline.sequencer.rule;

import io.drumline.domain.BadInput;
import io.drumline.domain.matrix.Matrix;
import io.drumline.domain.matrix.Row;
import io.drumline.domain.matrix.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/** Johnson 1954: optimal for two resources, and for three where the middle one never holds the others up. */
public final class Johnson implements Rule {
    /** Why the rule is not offered for this matrix; empty if it is. */
    public static Optional<String> objection(Matrix matrix) {
        int resources = matrix.columns().size();
        if (resources != 2 && resources != 3) {
            return Optional.of("it is for 2 or 3 resources, and this board has " + resources);
        }
        if (resources == 3
                && Math.max(
                                times(matrix, 0).min().orElse(0),
                                times(matrix, 2).min().orElse(0))
                        < times(matrix, 1).max().orElse(0)) {
            return Optional.of("with 3 resources, no step on the middle one, "
                    + BadInput.quote(matrix.columns().get(1).name())
                    + ", may be longer than the shortest on the first or the shortest on the last");
        }
        return Optional.empty();
    }

    @Override
    public List<Row> order(Matrix matrix) {
        return onEnds(matrix, matrix.columns().size() - 1);
    }

    /**
     * The rule for two made-up resources, the first k and the last k: items that need less of the first go ahead,
     * shortest on it first; the others follow, shortest on the second last. Ties go by rank.
     */
    static List<Row> onEnds(Matrix matrix, int k) {
        record Pair(Row row, long first, long second) {
            long key() {
                return first < second ? Long.MIN_VALUE + first : -second;
            }
        }
        List<Pair> pairs = new ArrayList<>();
        for (Row row : matrix.rows()) {
            long first = 0;
            long second = 0;
            for (Step step : row.steps()) {
                first += step.column().index() < k ? step.work() : 0;
                second += step.column().index() >= matrix.columns().size() - k ? step.work() : 0;
            }
            pairs.add(new Pair(row, first, second));
        }
        return pairs.stream()
                .sorted(Comparator.comparingLong(Pair::key))
                .map(Pair::row)
                .toList();
    }

    private static LongStream times(Matrix matrix, int column) {
        return matrix.rows().stream().mapToLong(row -> matrix.cells(row)[column]);
    }
}
