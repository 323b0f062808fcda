package io.drumline.sequencer.planning;

import io.drumline.domain.Minutes;
import io.drumline.domain.board.Objective;
import io.drumline.domain.plan.QuickWin;
import io.drumline.domain.schedule.Score;
import io.drumline.sequencer.search.SingleMoves;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Picks, of the best single moves from the team's rank, the few that give most of a plan's gain. */
final class QuickWins {
    private static final double MOST_OF_THE_GAIN = 0.8;
    private static final double WORTH_A_MOVE = 0.02;

    private QuickWins() {}

    static List<QuickWin> of(List<SingleMoves.Move> moves, Score rank, Score plan, Objective objective) {
        ToDoubleFunction<Score> makespan = score -> (double) score.makespan();
        ToDoubleFunction<Score> lateness = score -> (double) score.lateness();
        ToDoubleFunction<Score> main = objective == Objective.MAKESPAN ? makespan : Score::flowTime;
        // The gain is measured in the first figure in which the plan differs from the rank.
        ToDoubleFunction<Score> figure = Stream.of(lateness, main, Score::flowTime)
                .filter(each -> each.applyAsDouble(rank) != each.applyAsDouble(plan))
                .findFirst()
                .orElse(makespan);
        double gain = saved(figure, rank, plan);
        List<QuickWin> wins = new ArrayList<>();
        Score before = rank;
        for (SingleMoves.Move move : moves) {
            if (saved(figure, rank, before) >= MOST_OF_THE_GAIN * gain
                    || saved(figure, before, move.score()) < WORTH_A_MOVE * gain) {
                break;
            }
            wins.add(new QuickWin(
                    move.row().key(),
                    move.from(),
                    move.to(),
                    saved(main, before, move.score()),
                    saved(Score::flowTime, before, move.score()),
                    saved(lateness, before, move.score())));
            before = move.score();
        }
        return wins;
    }

    private static double saved(ToDoubleFunction<Score> figure, Score before, Score after) {
        return Minutes.toHours(figure.applyAsDouble(before) - figure.applyAsDouble(after));
    }
}
