package io.drumline.domain.matrix;

import io.drumline.domain.board.Assumption;
import io.drumline.domain.board.Board;
import io.drumline.domain.board.Estimate;
import io.drumline.domain.board.Item;
import io.drumline.domain.board.Progress;
import io.drumline.domain.board.Resource;
import io.drumline.domain.board.Settings;
import io.drumline.domain.board.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Gives the items that nobody has estimated the work that the board's {@code assume} setting names. */
record Assumed(long minutes) {

    /** Empty if the board assumes nothing, or asks for the median and has no estimate. */
    static Optional<Assumed> on(Board board) {
        Assumption assumption = board.settings().assume();
        if (assumption == null) {
            return Optional.empty();
        }
        if (assumption instanceof Assumption.Fixed fixed) {
            return Optional.of(new Assumed(fixed.minutes()));
        }
        long[] totals = board.itemSizes();
        return totals.length == 0
                ? Optional.empty()
                : Optional.of(new Assumed((totals[(totals.length - 1) / 2] + totals[totals.length / 2] + 1) / 2));
    }

    /** None of its open tasks has a size above zero, so planning it as it is would rank it as free. */
    static boolean lacksEstimate(Item item) {
        return item.tasks().stream().filter(Task::isOpen).allMatch(task -> task.size(Settings.DEFAULT) == 0)
                && !isFinishedButForEmptyCells(item);
    }

    /** The board's resources, and Unassigned if an item without any task needs it. */
    List<Resource> resourcesOf(Board board) {
        List<Resource> resources = new ArrayList<>(board.resources());
        if (board.openItems().stream().anyMatch(item -> item.tasks().isEmpty())
                && resources.stream().noneMatch(resource -> resource.name().equals(Task.UNASSIGNED))) {
            resources.add(Resource.named(Task.UNASSIGNED));
        }
        return resources;
    }

    /** The item with the assumed work shared equally among its open tasks. */
    Item estimated(Item item) {
        List<Task> open = item.tasks().isEmpty()
                ? List.of(new Task(null, Task.UNASSIGNED, item.firstSaid(), share(1, 0), null, null, Progress.TODO))
                : item.tasks().stream().filter(Task::isOpen).toList();
        List<Task> tasks = new ArrayList<>();
        for (Task task : open) {
            Estimate share = share(open.size(), tasks.size());
            tasks.add(
                    new Task(task.key(), task.resource(), task.assigned(), share, null, task.spent(), task.progress()));
        }
        return new Item(
                item.key(),
                item.firstSaid(),
                item.description(),
                item.priority(),
                item.constraints(),
                item.progress(),
                tasks);
    }

    private Estimate share(int among, int index) {
        return new Estimate(minutes / among + (index < minutes % among ? 1 : 0), null, null, null);
    }

    /** Its estimated tasks are done, and the others were given a size of zero. */
    private static boolean isFinishedButForEmptyCells(Item item) {
        return item.tasks().stream().anyMatch(task -> !task.isOpen())
                && item.tasks().stream()
                        .filter(Task::isOpen)
                        .allMatch(task -> task.estimate().isGiven());
    }
}
