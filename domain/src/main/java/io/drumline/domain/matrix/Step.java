package io.drumline.domain.matrix;

import java.util.List;

/**
 * All the unfinished work of one item on one resource: one cell of the matrix.
 *
 * @param work minutes of work
 * @param length the working minutes that the resource needs for it, at its availability
 */
public record Step(Column column, long work, long length, boolean inProgress, List<Work> tasks) {

    /** Its tasks' whole estimates, whatever is left of them. */
    public long estimate() {
        return tasks.stream().mapToLong(Work::estimate).sum();
    }

    static Step of(Column column, boolean inProgress, List<Work> tasks) {
        long work = 0;
        for (Work task : tasks) {
            work += task.left();
        }
        return new Step(column, work, column.resource().lengthOf(work), inProgress, List.copyOf(tasks));
    }
}
