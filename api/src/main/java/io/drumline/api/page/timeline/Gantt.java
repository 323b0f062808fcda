package io.drumline.api.page.timeline;

import static java.util.Objects.requireNonNull;

import io.drumline.api.page.Words;
import io.drumline.api.page.chart.Names;
import io.drumline.domain.board.Board;
import io.drumline.domain.board.Resource;
import io.drumline.domain.calendar.WorkCalendar;
import io.drumline.domain.plan.Buffer;
import io.drumline.domain.plan.Plan;
import io.drumline.domain.plan.PlannedItem;
import io.drumline.domain.plan.PlannedStep;
import io.drumline.domain.plan.StepName;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plan as the timeline's script reads it. Times are the board's wall clock, in milliseconds as if it were UTC.
 *
 * @param workDays 1 for Monday to 7 for Sunday
 */
record Gantt(
        long now,
        List<Integer> workDays,
        List<Long> holidays,
        List<String> resources,
        List<Entry> items,
        List<Bar> steps,
        List<Reserve> buffers) {
    /** More would make a page of tens of megabytes. */
    private static final int MOST_STEPS = 30_000;

    record Entry(
            int place,
            String key,
            String name,
            @Nullable String project,
            @Nullable Long due,
            boolean late) {}

    /** Its item and resource are places in their lists. */
    record Bar(
            int item,
            int resource,
            int lane,
            long start,
            long end,
            String work,
            boolean critical,
            boolean inProgress) {}

    /** A buffer reaches from {@code start} to {@code promised}, and is used up to {@code end}. */
    record Reserve(
            boolean feeding,
            String name,
            @Nullable String project,
            String signal,
            String standing,
            long start,
            long end,
            long promised) {}

    static Gantt of(Board board, Plan plan, Words words) {
        WorkCalendar calendar = board.settings().calendar();
        ZoneId zone = calendar.zone();
        Names names = new Names(board);
        List<Entry> items = new ArrayList<>();
        for (PlannedItem item : drawn(plan)) {
            items.add(new Entry(
                    items.size(),
                    item.item(),
                    names.item(item.item()),
                    item.project(),
                    item.dueAt() == null ? null : wall(item.dueAt(), zone),
                    item.late() > 0));
        }
        // The board may be newer than the plan, and have lost a resource since.
        List<String> resources = Stream.concat(
                        board.resources().stream().map(Resource::name),
                        plan.schedule().stream().map(PlannedStep::resource))
                .distinct()
                .toList();
        return new Gantt(
                wall(plan.asOf(), zone),
                calendar.days().stream().map(DayOfWeek::getValue).toList(),
                calendar.holidays().stream()
                        .map(day -> wall(day.atStartOfDay(ZoneOffset.UTC).toInstant(), ZoneOffset.UTC))
                        .toList(),
                resources,
                items,
                bars(plan, resources, zone, words),
                plan.buffers().stream()
                        .sorted(Names.WORST_FIRST)
                        .map(buffer -> reserve(buffer, zone, words))
                        .toList());
    }

    /** The items, from the first in the order, whose steps fit a page. */
    static List<PlannedItem> drawn(Plan plan) {
        return plan.schedule().size() <= MOST_STEPS
                ? plan.items()
                : plan.items()
                        .subList(
                                0,
                                plan.order()
                                        .indexOf(plan.schedule().get(MOST_STEPS).item()));
    }

    private static List<Bar> bars(Plan plan, List<String> resources, ZoneId zone, Words words) {
        Map<String, Integer> places = new HashMap<>();
        drawn(plan).forEach(item -> places.put(item.item(), places.size()));
        Set<StepName> chain = new HashSet<>(plan.chain());
        Map<String, List<Double>> laneEnds = new HashMap<>();
        List<PlannedStep> steps = new ArrayList<>(plan.schedule());
        steps.removeIf(step -> !places.containsKey(step.item()));
        steps.sort(Comparator.comparingDouble(PlannedStep::start));
        List<Bar> bars = new ArrayList<>();
        for (PlannedStep step : steps) {
            bars.add(new Bar(
                    requireNonNull(places.get(step.item())),
                    resources.indexOf(step.resource()),
                    takeLane(laneEnds.computeIfAbsent(step.resource(), resource -> new ArrayList<>()), step),
                    wall(step.startsAt(), zone),
                    wall(step.endsAt(), zone),
                    words.days(step.hours()),
                    chain.contains(new StepName(step.item(), step.resource())),
                    step.inProgress()));
        }
        return bars;
    }

    /** A plan does not say which lane a step takes. The first that is free needs no more lanes than the plan does. */
    private static int takeLane(List<Double> ends, PlannedStep step) {
        for (int lane = 0; lane < ends.size(); lane++) {
            if (ends.get(lane) <= step.start()) {
                ends.set(lane, step.end());
                return lane;
            }
        }
        ends.add(step.end());
        return ends.size() - 1;
    }

    private static Reserve reserve(Buffer buffer, ZoneId zone, Words words) {
        boolean feeding = buffer.kind() == Buffer.Kind.FEEDING;
        return new Reserve(
                feeding,
                feeding ? buffer.name() : Names.project(buffer),
                buffer.project(),
                buffer.signal().label(),
                words.percent(buffer.consumed()) + " used of a buffer of " + words.days(buffer.size()),
                wall(
                        buffer.baseline() == null
                                ? buffer.endsAt()
                                : buffer.baseline().endsAt(),
                        zone),
                wall(buffer.endsAt(), zone),
                wall(buffer.promisedAt(), zone));
    }

    private static long wall(Instant instant, ZoneId zone) {
        return instant.toEpochMilli()
                + 1000L * zone.getRules().getOffset(instant).getTotalSeconds();
    }
}
