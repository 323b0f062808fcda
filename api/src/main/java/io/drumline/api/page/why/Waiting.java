package io.drumline.api.page.why;

import io.drumline.domain.board.Board;
import io.drumline.domain.plan.Plan;
import java.util.HashMap;
import java.util.Map;

/** Turns a flow time into the hours until the average item is done. */
record Waiting(double weight) {
    static Waiting of(Board board, Plan plan) {
        Map<String, Double> weights = new HashMap<>();
        board.items().forEach(item -> weights.put(item.key(), item.priority().weight()));
        return new Waiting(plan.order().stream()
                .mapToDouble(item -> weights.getOrDefault(item, 1.0))
                .sum());
    }

    double average(double flowTime) {
        return weight == 0 ? 0 : flowTime / weight;
    }
}
