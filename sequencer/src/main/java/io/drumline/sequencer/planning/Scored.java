package io.drumline.sequencer.planning;

import io.drumline.domain.matrix.Row;
import io.drumline.domain.schedule.Score;
import java.util.List;

/** One algorithm's order, made legal and scored. */
record Scored(Algorithm algorithm, List<Row> order, Score score) {}
