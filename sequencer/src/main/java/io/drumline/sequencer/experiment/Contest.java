package io.drumline.sequencer.experiment;

import java.util.Arrays;

/**
 * One algorithm's makespans against another's, board by board. Gains are percentages of the other's makespan.
 *
 * @param meanGain with its 95% confidence interval
 */
public record Contest(
        Share better, Share equal, Share worse, double lowestGain, double highestGain, Interval meanGain) {
    private static final double Z = 1.959964;

    /** An estimate, and the bounds of its 95% confidence interval. */
    public record Interval(double value, double low, double high) {}

    /** A number of boards, and their percentage of all. */
    public record Share(int boards, Interval percent) {
        /** Wilson's interval, which also holds near 0% and 100%. */
        static Share of(long count, int of) {
            double share = (double) count / of;
            double centre = (share + Z * Z / (2.0 * of)) / (1 + Z * Z / of);
            double half = Z * Math.sqrt(share * (1 - share) / of + Z * Z / (4.0 * of * of)) / (1 + Z * Z / of);
            return new Share(
                    (int) count,
                    new Interval(100 * share, 100 * Math.max(0, centre - half), 100 * Math.min(1, centre + half)));
        }
    }

    static Contest of(double[] gains) {
        int boards = gains.length;
        double mean = Arrays.stream(gains).average().orElseThrow();
        double variance =
                Arrays.stream(gains).map(gain -> (gain - mean) * (gain - mean)).sum() / Math.max(1, boards - 1);
        double half = Z * Math.sqrt(variance / boards);
        return new Contest(
                Share.of(Arrays.stream(gains).filter(gain -> gain > 0).count(), boards),
                Share.of(Arrays.stream(gains).filter(gain -> gain == 0).count(), boards),
                Share.of(Arrays.stream(gains).filter(gain -> gain < 0).count(), boards),
                Arrays.stream(gains).min().orElseThrow(),
                Arrays.stream(gains).max().orElseThrow(),
                new Interval(mean, mean - half, mean + half));
    }
}
