package io.drumline.sequencer.planning;

import io.drumline.domain.buffer.Earlier;
import io.drumline.domain.forecast.Outcome;
import java.util.List;

/**
 * What a board's past gives its next plan.
 *
 * @param order the order last recommended, which the plan keeps while it is good enough
 * @param history finished tasks from outside the board, oldest first
 */
public record Past(List<String> order, Earlier earlier, List<Outcome> history) {
    public static final Past NONE = new Past(List.of(), Earlier.NONE, List.of());

    public static Past ofOrder(List<String> order) {
        return new Past(order, Earlier.NONE, List.of());
    }

    public static Past ofHistory(List<Outcome> history) {
        return new Past(List.of(), Earlier.NONE, history);
    }
}
