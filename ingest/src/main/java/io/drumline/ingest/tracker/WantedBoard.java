package io.drumline.ingest.tracker;

import java.util.Collection;
import java.util.List;

/**
 * The board that a whole set of issues stands for. It depends on the set alone, not on its order.
 *
 * @param items in rank order
 * @param resourceFrom where resources came from, with the default settled
 * @param notes what was understood and what was left out, in sentences for the user
 */
public record WantedBoard(List<WantedItem> items, ResourceFrom resourceFrom, List<String> notes) {
    public WantedBoard {
        items = List.copyOf(items);
        notes = List.copyOf(notes);
    }

    /**
     * Maps the issues.
     *
     * @param boardListsResources then the board's order is every item's route, else that of its sub-tasks
     */
    public static WantedBoard of(Collection<Issue> issues, ResourceFrom resourceFrom, boolean boardListsResources) {
        return new Mapping(new Hierarchy(issues), resourceFrom, boardListsResources).board();
    }
}
