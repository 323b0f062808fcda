package io.drumline.domain.schedule;

import io.drumline.domain.matrix.Matrix;
import io.drumline.domain.matrix.Row;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/** Makes any order one that the team can follow. Every algorithm's order passes through here before it is scored. */
public final class LegalOrder {
    private final Matrix matrix;
    private final Set<Row> head = new LinkedHashSet<>();
    private final List<List<Row>> blocked = new ArrayList<>();

    public LegalOrder(Matrix matrix) {
        this.matrix = matrix;
        matrix.rows().stream().filter(Row::isPinned).forEachOrdered(this::addAfterItsBlockers);
        matrix.rows().stream().filter(Row::isStarted).forEachOrdered(this::addAfterItsBlockers);
        matrix.rows().forEach(row -> blocked.add(new ArrayList<>()));
        for (Row row : matrix.rows()) {
            matrix.blockers(row).forEach(blocker -> blocked.get(blocker.rank()).add(row));
        }
    }

    /** How every legal order begins: pinned items, then started ones, each just after its blockers. */
    public List<Row> head() {
        return List.copyOf(head);
    }

    /** The rows that wait for this one. */
    public List<Row> blockedBy(Row row) {
        return Collections.unmodifiableList(blocked.get(row.rank()));
    }

    /** The head; then, again and again, the first of the rest whose blockers are all placed. */
    public List<Row> of(List<Row> wanted) {
        int[] place = new int[wanted.size()];
        int[] waitingFor = new int[wanted.size()];
        Queue<Row> free = new PriorityQueue<>(Comparator.comparingInt(row -> place[row.rank()]));
        int next = 0;
        for (Row row : wanted) {
            place[row.rank()] = next++;
            if (head.contains(row)) {
                continue;
            }
            for (Row blocker : matrix.blockers(row)) {
                waitingFor[row.rank()] += head.contains(blocker) ? 0 : 1;
            }
            if (waitingFor[row.rank()] == 0) {
                free.add(row);
            }
        }
        List<Row> order = new ArrayList<>(head);
        while (!free.isEmpty()) {
            Row row = free.remove();
            order.add(row);
            for (Row waiting : blocked.get(row.rank())) {
                if (--waitingFor[waiting.rank()] == 0) {
                    free.add(waiting);
                }
            }
        }
        return order;
    }

    private void addAfterItsBlockers(Row row) {
        record Visit(Row row, Iterator<Row> blockers) {}
        Deque<Visit> path =
                new ArrayDeque<>(List.of(new Visit(row, matrix.blockers(row).iterator())));
        while (!path.isEmpty()) {
            if (!path.element().blockers().hasNext()) {
                head.add(path.pop().row());
                continue;
            }
            Row blocker = path.element().blockers().next();
            if (!head.contains(blocker)) {
                path.push(new Visit(blocker, matrix.blockers(blocker).iterator()));
            }
        }
    }
}
