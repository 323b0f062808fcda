package io.drumline.domain.forecast;

import io.drumline.domain.matrix.Work;

/**
 * Misses where there is no history to learn from. A task with a range follows the triangle over it. Any other is as
 * likely to take more than its estimate as less, and takes more than twice it one time in ten.
 */
final class StatedMisses implements Misses {
    /** The logistic curve at this slope is within 0.01 of the normal distribution. */
    private static final double LOGISTIC = 1.702;

    private static final double SPREAD = StrictMath.log(2) / 1.2816;

    /** The share of a miss's variance that all tasks of a run have in common. */
    private static final double SHARED = 0.2;

    @Override
    public World world(double luck) {
        double drift = Math.sqrt(SHARED) * StrictMath.log(luck / (1 - luck)) / LOGISTIC;
        return (task, random) -> {
            double deviations = drift + Math.sqrt(1 - SHARED) * random.nextGaussian();
            return task.hasRange()
                    ? inRange(task, 1 / (1 + StrictMath.exp(-LOGISTIC * deviations)))
                    : (double) task.left() * StrictMath.exp(SPREAD * deviations);
        };
    }

    private static double inRange(Work task, double quantile) {
        double likely = (double) task.left();
        double low = task.low() == null ? likely / 2 : task.low().doubleValue();
        double high = (double) task.highOrTwice();
        return quantile * (high - low) < likely - low
                ? low + Math.sqrt(quantile * (high - low) * (likely - low))
                : high - Math.sqrt((1 - quantile) * (high - low) * (high - likely));
    }
}
