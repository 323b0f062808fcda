package io.drumline.sequencer.history;

import io.drumline.domain.plan.Plan;
import java.util.List;

/** What a later plan is compared with, in a fraction of the memory of the whole plan. */
public record Outline(long revision, List<String> order, double makespan, double flowTime, List<Sized> steps) {
    record Sized(String item, String resource, double hours) {}

    static Outline of(Plan plan) {
        return new Outline(
                plan.revision(),
                plan.order(),
                plan.makespan(),
                plan.flowTime(),
                plan.schedule().stream()
                        .map(step -> new Sized(step.item(), step.resource(), step.hours()))
                        .toList());
    }
}
