package io.drumline.sequencer.trial;

import io.drumline.domain.Minutes;
import io.drumline.domain.board.Board;
import io.drumline.domain.board.Resource;
import io.drumline.domain.calendar.Timeline;
import io.drumline.domain.matrix.Column;
import io.drumline.domain.matrix.Matrix;
import io.drumline.domain.matrix.Row;
import io.drumline.domain.plan.LaneGain;
import io.drumline.domain.plan.LaneGains;
import io.drumline.domain.schedule.LegalOrder;
import io.drumline.domain.schedule.Schedule;
import io.drumline.domain.schedule.Score;
import io.drumline.sequencer.search.Repair;
import io.drumline.sequencer.search.Shop;
import java.util.Comparator;
import java.util.List;

/** Tries one more lane on each resource. The order is held, so that a gain is the lane's and not a search's. */
final class AddedLanes {
    private static final int MOST_TRIED = 30;

    private record Tried(Resource resource, Score score) {}

    private AddedLanes() {}

    static LaneGains of(Matrix matrix, List<String> previous) {
        Board board = matrix.board();
        List<Row> order = Repair.of(new Shop(matrix, new LegalOrder(matrix)), previous);
        Score today = Schedule.of(matrix, order).score();
        Comparator<Score> better = Score.under(board.settings().objective());
        List<Tried> tried = busiest(matrix).stream()
                .map(wider -> new Tried(
                        wider.resource().withLanes(wider.lanes() + 1), Schedule.scoreWithLaneOn(wider, matrix, order)))
                .sorted(Comparator.comparing(Tried::score, better))
                .toList();
        boolean gains = !tried.isEmpty() && better.compare(tried.get(0).score(), today) < 0;
        return new LaneGains(
                board.key().value(),
                board.revision(),
                gains ? tried.get(0).resource().name() : null,
                tried.stream().map(each -> gain(each, today, matrix.timeline())).toList());
    }

    private static List<Column> busiest(Matrix matrix) {
        double[] load = new double[matrix.columns().size()];
        for (Row row : matrix.rows()) {
            row.steps()
                    .forEach(step -> load[step.column().index()] +=
                            (double) step.length() / step.column().lanes());
        }
        return matrix.columns().stream()
                .filter(column -> load[column.index()] > 0 && column.lanes() < Resource.MOST_LANES)
                .sorted(Comparator.comparingDouble(column -> -load[column.index()]))
                .limit(MOST_TRIED)
                .toList();
    }

    private static LaneGain gain(Tried tried, Score today, Timeline timeline) {
        Score score = tried.score();
        return new LaneGain(
                tried.resource().name(),
                tried.resource().lanes(),
                Minutes.toHours((double) (today.makespan() - score.makespan())),
                Minutes.toHours(today.flowTime() - score.flowTime()),
                Minutes.toHours((double) (today.lateness() - score.lateness())),
                timeline.endsAt(score.makespan()));
    }
}
