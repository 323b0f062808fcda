package io.drumline.sequencer;

import io.drumline.domain.matrix.Matrix;
import io.drumline.domain.matrix.Row;
import io.drumline.domain.schedule.LegalOrder;
import io.drumline.domain.schedule.Schedule;
import io.drumline.domain.schedule.Score;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** Tries every order with the plain scheduling rule. */
public final class BruteForce {
    private BruteForce() {}

    public static List<Score> scores(Matrix matrix) {
        List<Score> scores = new ArrayList<>();
        LegalOrder legal = new LegalOrder(matrix);
        permute(
                new ArrayList<>(matrix.rows()),
                0,
                order -> scores.add(Schedule.of(matrix, legal.of(order)).score()));
        return scores;
    }

    public static Score best(Matrix matrix) {
        return Collections.min(
                scores(matrix), Score.under(matrix.board().settings().objective()));
    }

    private static void permute(List<Row> rows, int fixed, Consumer<List<Row>> each) {
        if (fixed == rows.size()) {
            each.accept(rows);
        }
        for (int i = fixed; i < rows.size(); i++) {
            Collections.swap(rows, fixed, i);
            permute(rows, fixed + 1, each);
            Collections.swap(rows, fixed, i);
        }
    }
}
