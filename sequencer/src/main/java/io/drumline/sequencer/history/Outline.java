package io.drumline.sequencer.history;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import io.drumline.domain.plan.Plan;
import io.drumline.domain.plan.PlannedStep;
import java.util.List;
import java.util.Map;

/** What a later plan is compared with, in a fraction of the memory of the whole plan. Steps are by item. */
public record Outline(
        long revision, List<String> order, double makespan, double flowTime, Map<String, List<Sized>> steps) {
    record Sized(String resource, double hours) {}

    static Outline of(Plan plan) {
        return new Outline(
                plan.revision(),
                plan.order(),
                plan.makespan(),
                plan.flowTime(),
                plan.schedule().stream()
                        .collect(groupingBy(
                                PlannedStep::item,
                                mapping(step -> new Sized(step.resource(), step.hours()), toList()))));
    }
}
