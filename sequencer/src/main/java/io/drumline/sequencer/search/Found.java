package io.drumline.sequencer.search;

import io.drumline.domain.schedule.Score;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** An order of a shop's free items, with its score. */
final class Found {
    final int[] order;
    final Score score;

    Found(int[] order, Score score) {
        this.order = order;
        this.score = score;
    }

    static Found of(Shop shop, int[] order) {
        return new Found(order, shop.score(order));
    }

    /** The first of the best. */
    static Found best(Shop shop, List<Found> all) {
        return Collections.min(all, Comparator.comparing(found -> found.score, shop.better()));
    }
}
