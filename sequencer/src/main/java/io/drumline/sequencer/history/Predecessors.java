package io.drumline.sequencer.history;

import io.drumline.domain.buffer.Baseline;
import io.drumline.domain.buffer.Earlier;
import io.drumline.domain.plan.Buffer;
import io.drumline.domain.plan.Plan;
import io.drumline.sequencer.planning.Past;
import java.util.List;
import java.util.Optional;

/**
 * What a revision's plans follow.
 *
 * @param plan the newest plan of an earlier revision
 * @param lastFinal the newest final plan. Its order is the one to keep, as trackers never saw those of first plans
 */
public record Predecessors(Optional<Plan> plan, Optional<Plan> lastFinal, List<Baseline> baselines) {

    public Past past() {
        return new Past(lastFinal.map(Plan::order).orElse(List.of()), new Earlier(baselines, buffers()), List.of());
    }

    List<Buffer> buffers() {
        return lastFinal.map(Plan::buffers).orElse(List.of());
    }
}
