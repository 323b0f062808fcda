package io.drumline.domain.matrix;

import static java.util.Objects.requireNonNull;

import io.drumline.domain.board.Board;
import io.drumline.domain.board.Item;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Resolves the items' {@code after} keys to rows, and sets aside each link that closes a cycle. */
final class Blockers {
    private static final int LONGEST_CYCLE_NAMED = 12;

    private record Visit(Item item, Iterator<String> links, Set<Row> found) {}

    private final Board board;
    private final Map<String, Row> rows = new HashMap<>();
    private final Map<String, Set<Row>> resolved = new HashMap<>();
    private final Warnings warnings;

    private Blockers(Board board, List<Row> planned, Warnings warnings) {
        this.warnings = warnings;
        this.board = board;
        planned.forEach(row -> rows.put(row.key(), row));
    }

    /** For each row, by rank, its blockers. */
    static List<List<Row>> of(Board board, List<Row> rows, Warnings warnings) {
        Blockers blockers = new Blockers(board, rows, warnings);
        List<List<Row>> all = new ArrayList<>();
        for (Row row : rows) {
            all.add(row.item().constraints().after().isEmpty() ? List.of() : List.copyOf(blockers.resolve(row.item())));
        }
        return all;
    }

    /** Depth first, on a stack of its own: a chain of blockers can be as long as the board. */
    private Set<Row> resolve(Item root) {
        Deque<Visit> path = new ArrayDeque<>();
        Set<String> onPath = new HashSet<>();
        if (!resolved.containsKey(root.key())) {
            enter(root, path, onPath);
        }
        while (!path.isEmpty()) {
            Visit visit = path.getLast();
            if (visit.links().hasNext()) {
                follow(visit.links().next(), path, onPath);
                continue;
            }
            path.removeLast();
            onPath.remove(visit.item().key());
            resolved.put(visit.item().key(), visit.found());
            if (!path.isEmpty()) {
                link(path.getLast(), visit.item().key());
            }
        }
        return requireNonNull(resolved.get(root.key()));
    }

    private void follow(String key, Deque<Visit> path, Set<String> onPath) {
        Item blocker = board.item(key).orElse(null);
        if (blocker == null) {
            warnings.add(Warnings.Kind.UNKNOWN_BLOCKER, path.getLast().item().key() + " after " + key);
        } else if (onPath.contains(key)) {
            warnings.add(Warnings.Kind.CYCLE, cycle(path, key));
        } else if (resolved.containsKey(key)) {
            link(path.getLast(), key);
        } else if (blocker.isOpen()) {
            enter(blocker, path, onPath);
        }
    }

    private static void enter(Item item, Deque<Visit> path, Set<String> onPath) {
        onPath.add(item.key());
        path.addLast(new Visit(
                item, item.constraints().after().iterator(), new TreeSet<>(Comparator.comparingInt(Row::rank))));
    }

    /** An open blocker without work of its own still passes on its own blockers. */
    private void link(Visit visit, String blocker) {
        Row row = rows.get(blocker);
        if (row != null) {
            visit.found().add(row);
        } else {
            visit.found().addAll(requireNonNull(resolved.get(blocker)));
        }
    }

    private static String cycle(Deque<Visit> path, String start) {
        Deque<String> keys = new ArrayDeque<>(List.of(start));
        for (Iterator<Visit> back = path.descendingIterator(); back.hasNext(); ) {
            String key = back.next().item().key();
            if (key.equals(start)) {
                break;
            }
            if (keys.size() == LONGEST_CYCLE_NAMED) {
                keys.addFirst("…");
                break;
            }
            keys.addFirst(key);
        }
        return start + " after " + String.join(" after ", keys);
    }
}
