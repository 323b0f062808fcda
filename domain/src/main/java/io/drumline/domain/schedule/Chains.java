package io.drumline.domain.schedule;

import io.drumline.domain.calendar.Downtime;
import io.drumline.domain.matrix.Row;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds critical chains: runs of steps in which each one's end set the next one's start. */
public final class Chains {
    private static final Comparator<Slot> BY_END = Comparator.comparingLong(Slot::end);

    private final Schedule schedule;

    /** For each resource its steps by their ends; those that end together stay in the schedule's order. */
    private final List<List<Slot>> byEnd = new ArrayList<>();

    public Chains(Schedule schedule) {
        this.schedule = schedule;
        schedule.matrix().columns().forEach(column -> byEnd.add(new ArrayList<>()));
        schedule.slots().forEachOrdered(slot -> byEnd.get(slot.column().index()).add(slot));
        byEnd.forEach(slots -> slots.sort(BY_END));
    }

    /** The chain that ends in the last step of these rows, first step first. It may pass through other rows. */
    public List<Slot> of(List<Row> rows) {
        return rows.stream()
                .map(this::lastOf)
                .reduce((a, b) -> b.end() >= a.end() ? b : a)
                .map(last -> backFrom(last, Set.of()))
                .orElse(List.of());
    }

    /** The walk back from a step until it meets one of {@code stop} or the start, first step first. */
    public List<Slot> backFrom(Slot last, Set<Slot> stop) {
        Deque<Slot> chain = new ArrayDeque<>();
        for (Slot slot = last; slot != null && !stop.contains(slot); slot = causeOf(slot)) {
            chain.addFirst(slot);
        }
        return List.copyOf(chain);
    }

    /** The steps that this one may not start before: its item's previous step, then its blockers' last steps. */
    public List<Slot> awaitedBy(Slot slot) {
        if (slot.step().inProgress()) {
            return List.of();
        }
        List<Slot> awaited = new ArrayList<>();
        List<Slot> earlier = schedule.slots(slot.row()).subList(0, slot.leg());
        earlier.stream().max(Comparator.comparingLong(Slot::end)).ifPresent(awaited::add);
        if (earlier.stream().allMatch(each -> each.step().inProgress())) {
            schedule.matrix().blockers(slot.row()).forEach(blocker -> awaited.add(lastOf(blocker)));
        }
        return awaited;
    }

    /** On a resource with one lane, the step before this one. With more lanes no one step is. */
    public Optional<Slot> beforeOnItsLane(Slot slot) {
        List<Slot> onResource = byEnd.get(slot.column().index());
        int place = slot.column().lanes() == 1 ? Collections.binarySearch(onResource, slot, BY_END) : 0;
        return place == 0 ? Optional.empty() : Optional.of(onResource.get(place - 1));
    }

    /** Times are read on the resource's clock, so that its days off do not break a chain. */
    private @Nullable Slot causeOf(Slot slot) {
        Downtime clock = slot.column().downtime();
        long start = clock.own(slot.start());
        for (Slot awaited : awaitedBy(slot)) {
            if (clock.own(awaited.end()) == start) {
                return awaited;
            }
        }
        List<Slot> onResource = byEnd.get(slot.column().index());
        int found = Collections.binarySearch(onResource, new Slot(slot.row(), slot.leg(), 0, clock.end(start)), BY_END);
        while (found > 0
                && onResource.get(found - 1).end() == onResource.get(found).end()) {
            found--;
        }
        return found < 0 ? null : onResource.get(found);
    }

    private Slot lastOf(Row row) {
        return schedule.slots(row).stream()
                .reduce((a, b) -> b.end() >= a.end() ? b : a)
                .orElseThrow();
    }
}
