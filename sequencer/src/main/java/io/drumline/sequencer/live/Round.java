package io.drumline.sequencer.live;

import java.util.List;
import java.util.function.BooleanSupplier;

/** One revision whose first plan is out, and whose final plan is still to come. */
interface Round {
    long revision();

    /** Searches for a share of the usual time, or until told to stop. */
    void search(double share, BooleanSupplier stop);

    /** Publishes the best found so far as the revision's final plan. */
    void finish();

    /** The best order so far. */
    List<String> best();
}
