package io.drumline.domain.buffer;

import static java.util.Objects.requireNonNull;

import io.drumline.domain.Minutes;
import io.drumline.domain.board.Board;
import io.drumline.domain.board.Item;
import io.drumline.domain.board.Task;
import io.drumline.domain.calendar.Timeline;
import io.drumline.domain.matrix.Row;
import io.drumline.domain.matrix.Step;
import io.drumline.domain.plan.Buffer;
import io.drumline.domain.plan.Cause;
import io.drumline.domain.plan.StepName;
import io.drumline.domain.schedule.Slot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What has happened to a project's steps since its baseline: which of them used its buffers, and how its scope changed. */
final class SinceBaseline {
    private static final int MOST_CAUSES = 5;
    private static final int MOST_NAMED = 50;

    private final Baseline baseline;
    private final Timeline timeline;
    private final Board board;
    private final Map<StepName, Baseline.Mark> marks = new HashMap<>();

    SinceBaseline(Baseline baseline, Timeline timeline, Board board) {
        this.baseline = baseline;
        this.timeline = timeline;
        this.board = board;
        baseline.steps().forEach(mark -> marks.put(mark.name(), mark));
    }

    /**
     * Largest first. What growth, arrivals and late ends do not explain is time that passed without progress, and is
     * laid to the step that the chain now waits for.
     */
    List<Cause> causes(List<Slot> chain, long slip) {
        if (slip <= 0) {
            return List.of();
        }
        List<Cause> causes = new ArrayList<>();
        long unexplained = slip - addLateEnds(chain.get(0), causes, slip);
        for (Slot slot : chain) {
            Baseline.Mark mark = marks.get(StepName.of(slot));
            long more = mark == null
                    ? slot.step().work()
                    : Math.max(slot.step().work() - mark.work(), slot.step().estimate() - mark.estimate());
            if (more > 0) {
                long minutes = slot.column().resource().lengthOf(more);
                causes.add(cause(
                        StepName.of(slot),
                        mark == null ? Cause.Reason.ARRIVAL : Cause.Reason.GROWTH,
                        Math.min(slip, minutes)));
                unexplained -= minutes;
            }
        }
        if (unexplained > 0) {
            causes.add(cause(StepName.of(chain.get(0)), Cause.Reason.DELAY, unexplained));
        }
        return causes.stream()
                .sorted(Comparator.comparingDouble(Cause::hours).reversed())
                .limit(MOST_CAUSES)
                .toList();
    }

    /** A step that only moved to another resource adds as much as it takes away, and so is no change. */
    Buffer.Scope scope(ProjectChains project) {
        Map<String, Long> change = new LinkedHashMap<>();
        for (Row row : project.rows()) {
            for (Step step : row.steps()) {
                Baseline.Mark mark =
                        marks.get(new StepName(row.key(), step.column().name()));
                if (mark == null || !mark.own()) {
                    change.merge(row.key(), step.estimate(), Long::sum);
                }
            }
        }
        baseline.steps().stream()
                .filter(mark -> mark.own() && (tasksOf(mark).isEmpty() || hasLeftTheProject(mark)))
                .forEachOrdered(mark -> change.merge(mark.item(), -mark.estimate(), Long::sum));
        return new Buffer.Scope(named(change, 1), hours(change, 1), named(change, -1), hours(change, -1));
    }

    /**
     * The finished steps that the chain's first step waited for: on its resource, of its item and of its blockers. Each
     * answers for what it added to the lateness of those that ended before it.
     */
    private long addLateEnds(Slot first, List<Cause> causes, long slip) {
        Map<Baseline.Mark, Long> ends = new LinkedHashMap<>();
        for (Baseline.Mark mark : baseline.steps()) {
            boolean awaited = mark.resource().equals(first.column().name())
                    || mark.item().equals(first.row().key())
                    || first.row().item().constraints().after().contains(mark.item());
            List<Task> tasks = awaited ? tasksOf(mark) : List.of();
            if (tasks.stream().noneMatch(Task::isOpen)) {
                tasks.forEach(task -> ends.merge(
                        mark, timeline.minuteOf(requireNonNull(task.progress().finishedAt())), Math::max));
            }
        }
        long late = 0;
        for (Map.Entry<Baseline.Mark, Long> end :
                ends.entrySet().stream().sorted(Map.Entry.comparingByValue()).toList()) {
            Baseline.Mark mark = end.getKey();
            long ended = end.getValue();
            long now = Math.min(slip, ended - timeline.minuteOf(mark.end()));
            if (now > late) {
                causes.add(cause(mark.name(), Cause.Reason.DELAY, now - late));
                late = now;
            }
        }
        return late;
    }

    private List<Task> tasksOf(Baseline.Mark mark) {
        Item item = board.item(mark.item()).orElse(null);
        return item == null
                ? List.of()
                : item.tasks().stream()
                        .filter(task -> task.resource().equals(mark.resource()))
                        .toList();
    }

    private boolean hasLeftTheProject(Baseline.Mark mark) {
        return baseline.project() != null
                && !baseline.project()
                        .equals(board.item(mark.item())
                                .orElseThrow()
                                .description()
                                .project());
    }

    private static Cause cause(StepName step, Cause.Reason kind, long minutes) {
        return new Cause(step.item(), step.resource(), kind, Minutes.toHours(minutes));
    }

    private static List<String> named(Map<String, Long> change, int sign) {
        return change.entrySet().stream()
                .filter(entry -> sign * entry.getValue() > 0)
                .map(Map.Entry::getKey)
                .limit(MOST_NAMED)
                .toList();
    }

    private static double hours(Map<String, Long> change, int sign) {
        return Minutes.toHours(change.values().stream()
                .mapToLong(minutes -> Math.max(0, sign * minutes))
                .sum());
    }
}
