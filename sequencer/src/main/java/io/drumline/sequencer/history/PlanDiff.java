package io.drumline.sequencer.history;

import static java.util.Objects.requireNonNull;

import io.drumline.domain.Minutes;
import io.drumline.domain.plan.Buffer;
import io.drumline.domain.plan.Headline;
import io.drumline.domain.plan.Plan;
import io.drumline.domain.plan.PlanChanges;
import io.drumline.domain.plan.PlannedItem;
import io.drumline.domain.plan.SignalChange;
import io.drumline.domain.plan.StepName;
import io.drumline.domain.rank.LongestRun;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what changed between two plans of a board. */
final class PlanDiff {
    private PlanDiff() {}

    static Headline headline(Plan plan, @Nullable Outline before, List<SignalChange> signals) {
        return new Headline(
                plan.board(),
                plan.revision(),
                plan.asOf(),
                plan.isFinal(),
                plan.algorithm(),
                plan.order().stream().limit(Headline.LONGEST_ORDER).toList(),
                plan.order().size(),
                plan.makespan(),
                plan.flowTime(),
                plan.lateness(),
                plan.items().stream()
                        .map(PlannedItem::endsAt)
                        .max(Comparator.naturalOrder())
                        .orElse(plan.asOf()),
                plan.buffers().stream()
                        .filter(buffer -> buffer.kind() == Buffer.Kind.PROJECT)
                        .sorted(Comparator.comparing((Buffer buffer) -> buffer.project() != null)
                                .thenComparing(Buffer::signal, Comparator.reverseOrder()))
                        .limit(1 + Headline.MOST_PROJECTS)
                        .map(Headline.Standing::of)
                        .toList(),
                signals,
                changes(plan, before));
    }

    private static PlanChanges changes(Plan plan, @Nullable Outline before) {
        List<String> was = before == null ? List.of() : before.order();
        Set<String> then = Set.copyOf(was);
        Set<String> now = Set.copyOf(plan.order());
        return new PlanChanges(
                !was.equals(plan.order()),
                first(plan.order().stream().filter(item -> !then.contains(item))),
                first(was.stream().filter(item -> !now.contains(item))),
                first(moves(was, plan.order())),
                before == null ? List.of() : first(resized(before, plan, then, now)),
                growth(plan.makespan(), before == null ? 0 : before.makespan()),
                growth(plan.flowTime(), before == null ? 0 : before.flowTime()));
    }

    /** Whatever is outside the longest run of items that kept their order among themselves. */
    private static Stream<PlanChanges.Move> moves(List<String> was, List<String> is) {
        Map<String, Integer> from = new HashMap<>();
        was.forEach(item -> from.put(item, from.size() + 1));
        Set<String> stayed = LongestRun.of(was, is);
        return IntStream.rangeClosed(1, is.size())
                .filter(to -> !stayed.contains(is.get(to - 1)) && from.containsKey(is.get(to - 1)))
                .mapToObj(to -> new PlanChanges.Move(is.get(to - 1), requireNonNull(from.get(is.get(to - 1))), to));
    }

    private static Stream<PlanChanges.Resized> resized(Outline before, Plan plan, Set<String> then, Set<String> now) {
        Map<StepName, Double> was = hours(before);
        Map<StepName, Double> is = hours(Outline.of(plan));
        return Stream.concat(is.keySet().stream(), was.keySet().stream().filter(step -> !is.containsKey(step)))
                .filter(step -> then.contains(step.item()) && now.contains(step.item()))
                .map(step -> new PlanChanges.Resized(
                        step.item(), step.resource(), was.getOrDefault(step, 0.0), is.getOrDefault(step, 0.0)))
                .filter(step -> step.from() != step.to());
    }

    private static Map<StepName, Double> hours(Outline plan) {
        Map<StepName, Double> hours = new LinkedHashMap<>();
        plan.steps().forEach(step -> hours.put(new StepName(step.item(), step.resource()), step.hours()));
        return hours;
    }

    /** Through minutes, so that 2.1 less 2 is 0.1 and not a hair more. */
    private static double growth(double hours, double before) {
        return Minutes.toHours(Math.rint((hours - before) * 60));
    }

    private static <T> List<T> first(Stream<T> all) {
        return all.limit(PlanChanges.MOST).toList();
    }
}
