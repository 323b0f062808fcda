package io.drumline.api.page.why;

import io.drumline.api.page.Words;
import io.drumline.domain.board.Board;
import io.drumline.domain.board.Resource;
import io.drumline.domain.plan.Plan;
import io.drumline.domain.plan.PlannedStep;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The resource that sets the pace, among the busiest.
 *
 * @param more how many resources with less work are left out
 */
record Drum(String sentence, List<Bar> bars, int more) {
    private static final int MOST_BARS = 6;

    static Drum of(Board board, Plan plan, Words words) {
        Map<String, Resource> resources = new HashMap<>();
        board.resources().forEach(resource -> resources.put(resource.name(), resource));
        Map<String, Double> load = new LinkedHashMap<>();
        for (PlannedStep step : plan.schedule()) {
            Resource resource = resources.computeIfAbsent(step.resource(), Resource::named);
            load.merge(step.resource(), step.hours() / resource.availability() / resource.lanes(), Double::sum);
        }
        String drum = Objects.requireNonNullElse(plan.drum(), "");
        double most =
                load.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
        return new Drum(
                drum + " sets the pace, with " + words.days(load.getOrDefault(drum, 0.0)) + " of work for each lane.",
                load.entrySet().stream()
                        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                        .limit(MOST_BARS)
                        .map(each -> Bar.of(
                                each.getKey(),
                                words.days(each.getValue()),
                                each.getValue(),
                                most,
                                each.getKey().equals(drum)))
                        .toList(),
                Math.max(0, load.size() - MOST_BARS));
    }
}
