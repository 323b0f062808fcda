package io.drumline.sequencer.search;

import io.drumline.domain.matrix.Row;
import io.drumline.domain.schedule.Score;
import io.drumline.sequencer.effort.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Drumline's anytime search. It gives the best order found when its budget ends, never a worse one than it was given. */
public final class Search {
    /** The share of the budget that the makespan may take, on a flow shop and on any other board. Flow time gets the rest. */
    private static final double FOR_A_FLOW_SHOP = 0.96;

    private static final double FOR_EXPLORING = 0.52;

    /**
     * What a search found.
     *
     * @param proved no order does better on the first two figures of the score
     * @param lowerBound no order has a shorter makespan
     */
    public record Result(List<Row> order, boolean proved, long lowerBound) {}

    private final Shop shop;
    private final Score bound;
    private final SplittableRandom random;
    private final Budget budget;
    private final List<Found> known = new ArrayList<>();

    private Search(Shop shop, Score bound, long seed, Budget budget) {
        this.shop = shop;
        this.bound = bound;
        this.budget = budget;
        random = new SplittableRandom(seed);
    }

    /** Few enough items can move for every order to be tried. */
    public static boolean isExact(Shop shop) {
        return shop.free.length <= Exact.MOST_ITEMS;
    }

    /** {@code starts} are orders to start from, best first; {@code bound} is a score that no order beats in any figure. */
    public static Result run(Shop shop, List<List<Row>> starts, Score bound, long seed, Budget budget) {
        Search search = new Search(shop, bound, seed, budget);
        starts.forEach(start -> search.consider(() -> shop.freeOf(start)));
        if (isExact(shop)) {
            return search.exactly();
        }
        return FlowShop.of(shop).map(search::asFlowShop).orElseGet(search::asAnyBoard);
    }

    private Result exactly() {
        Exact exact = new Exact(shop, best(), budget.uncounted());
        boolean proved = exact.solve();
        // With due dates, or for flow time, the best order need not be the shortest.
        boolean shortest = proved && shop.byMakespan && Arrays.stream(shop.due).allMatch(due -> due == Row.NEVER);
        return new Result(
                shop.rows(exact.best().order),
                proved,
                shortest ? exact.best().score.makespan() : bound.makespan());
    }

    private Result asFlowShop(FlowShop classic) {
        FlowShopSearch fast = new FlowShopSearch(classic, best(), bound.makespan(), random);
        boolean proved = budget.on(FOR_A_FLOW_SHOP, fast::run);
        known.add(Found.of(shop, fast.best()));
        Found best = budget.isSpent() ? best() : tempering().polish(budget);
        return new Result(shop.rows(best.order), proved, fast.lowerBound());
    }

    private Result asAnyBoard() {
        if (!budget.isSpent()) {
            Seeds.of(shop, bound.makespan()).forEach(this::consider);
        }
        Found best = best();
        if (!budget.isSpent()) {
            Tempering tempering = tempering();
            budget.on(FOR_EXPLORING, part -> tempering.explore(known, part));
            best = tempering.polish(budget);
        }
        return new Result(shop.rows(best.order), false, bound.makespan());
    }

    private void consider(Supplier<int[]> order) {
        if (budget.spend(shop.steps()) || known.isEmpty()) {
            known.add(Found.of(shop, order.get()));
        }
    }

    private Found best() {
        return Found.best(shop, known);
    }

    private Tempering tempering() {
        return new Tempering(shop, bound, best(), random, budget.workers());
    }
}
