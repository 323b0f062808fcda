package io.drumline.sequencer.search;

import io.drumline.sequencer.effort.Budget;
import java.util.Arrays;

/** Tries every order of a small board, leaving out only those whose beginning already scores no better than the best. */
final class Exact {
    /** 8! is 40,320 orders. */
    static final int MOST_ITEMS = 8;

    private final Shop shop;
    private final Budget budget;
    private final Floor[] floors;
    private final int[] order;
    private final boolean[] waiting;
    private Found best;

    Exact(Shop shop, Found known, Budget budget) {
        this.shop = shop;
        this.budget = budget;
        best = known;
        order = new int[shop.free.length];
        waiting = new boolean[shop.weight.length];
        floors = new Floor[order.length + 1];
        Floor start = shop.floor();
        Arrays.setAll(floors, depth -> start.branch());
        Arrays.stream(shop.free).forEach(item -> waiting[item] = true);
    }

    /** False if the budget ran out before the last order. */
    boolean solve() {
        return extend(0);
    }

    Found best() {
        return best;
    }

    private boolean extend(int depth) {
        for (int item : shop.free) {
            if (!waiting[item] || isBlocked(item)) {
                continue;
            }
            if (!budget.spend(shop.stepsOf(item))) {
                return false;
            }
            Floor floor = floors[depth + 1];
            floor.copy(floors[depth]);
            floor.place(item);
            order[depth] = item;
            Checking.verify(shop, order, depth + 1, floor);
            if (!floor.beats(best.score)) {
                continue;
            }
            if (depth + 1 == order.length) {
                best = new Found(order.clone(), floor.score());
                continue;
            }
            waiting[item] = false;
            boolean whole = extend(depth + 1);
            waiting[item] = true;
            if (!whole) {
                return false;
            }
        }
        return true;
    }

    private boolean isBlocked(int item) {
        for (int blocker : shop.blockers[item]) {
            if (waiting[blocker]) {
                return true;
            }
        }
        return false;
    }
}
