package io.drumline.domain.plan;

import io.drumline.domain.Minutes;
import io.drumline.domain.calendar.Timeline;
import io.drumline.domain.forecast.Basis;
import io.drumline.domain.forecast.Ends;
import io.drumline.domain.forecast.Simulation;
import io.drumline.domain.matrix.Row;
import java.time.Instant;
import java.util.List;

/**
 * When a board or a project will have ended, at three levels of confidence, in working hours and as dates.
 *
 * @param tasks the finished tasks with a believable actual time
 * @param note what it rests on, for a person
 */
public record Forecast(
        double p50,
        double p85,
        double p95,
        Instant p50At,
        Instant p85At,
        Instant p95At,
        Basis basis,
        int tasks,
        int runs,
        String note) {

    /** Of the last of these rows. */
    public static Forecast of(List<Row> rows, Simulation simulation, Timeline timeline) {
        Ends ends = simulation.of(rows);
        return new Forecast(
                Minutes.toHours(ends.percentile(50)),
                Minutes.toHours(ends.percentile(85)),
                Minutes.toHours(ends.percentile(95)),
                timeline.endsAt(ends.percentile(50)),
                timeline.endsAt(ends.percentile(85)),
                timeline.endsAt(ends.percentile(95)),
                simulation.evidence().basis(),
                simulation.evidence().tasks(),
                simulation.runs(),
                simulation.evidence().sentence());
    }
}
