package io.drumline.sequencer.experiment;

import io.drumline.domain.plan.Plan;
import io.drumline.sequencer.effort.Effort;
import io.drumline.sequencer.planning.Algorithm;
import io.drumline.sequencer.planning.Planning;
import java.time.Instant;
import java.util.function.IntConsumer;

/**
 * Caldwell-t against Gupta on random boards with tied factors, and the search against both. It repeats exactly.
 *
 * @param caldwellT against Gupta
 * @param search against the better of the two rules
 */
public record Validation(int boards, int items, int resources, long seed, Contest caldwellT, Contest search) {
    /** Enough to show what a search adds, and few enough for thousands of boards. */
    public static final int SEARCH_ITERATIONS = 1000;

    /** {@code progress} is told how many boards are done. */
    public static Validation run(int boards, int items, int resources, long seed, IntConsumer progress) {
        TiedBoards source = new TiedBoards(items, resources, seed);
        double[] ofRule = new double[boards];
        double[] ofSearch = new double[boards];
        for (int i = 0; i < boards; i++) {
            Plan plan = Planning.of(source.next(), Instant.EPOCH)
                    .plan(Effort.ofIterations(SEARCH_ITERATIONS).withSeed(seed));
            double gupta = makespan(plan, Algorithm.GUPTA);
            double caldwellT = makespan(plan, Algorithm.CALDWELL_T);
            ofRule[i] = gain(caldwellT, gupta);
            ofSearch[i] = gain(plan.makespan(), Math.min(gupta, caldwellT));
            progress.accept(i + 1);
        }
        return new Validation(boards, items, resources, seed, Contest.of(ofRule), Contest.of(ofSearch));
    }

    private static double makespan(Plan plan, Algorithm algorithm) {
        return plan.candidate(algorithm.label()).orElseThrow().makespan();
    }

    private static double gain(double makespan, double other) {
        return 100 * (other - makespan) / other;
    }
}
