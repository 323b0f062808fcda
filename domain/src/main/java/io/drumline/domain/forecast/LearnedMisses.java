package io.drumline.domain.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Misses drawn from finished tasks. A team's errors drift together, so each run draws from one stretch of one team's
 * history, more often a recent one. Small tasks miss by larger ratios than big ones, so a task takes the ratio of one
 * of about its size.
 */
final class LearnedMisses implements Misses {
    private static final int STRETCH = 60;

    /** A task takes the nearest in size of so many. */
    private static final int LOOKS = 6;

    /** A ratio is held within so many interquartile ranges of the quartiles, on a logarithmic scale: Tukey's far fence. */
    private static final double FENCE = 3;

    /** Where most tasks took exactly their estimate the quartiles meet, and a fence on them would deny every miss. */
    private static final double NEAREST_FENCE = StrictMath.log(3);

    /** By task, oldest first: the logarithm of its estimate, and actual / estimate. */
    private final double[] size;

    private final double[] ratio;

    /** By task: its team's tasks, and its place among them. */
    private final List<List<Integer>> team = new ArrayList<>();

    private final int[] place;

    LearnedMisses(List<Outcome> outcomes) {
        size = outcomes.stream()
                .mapToDouble(each -> StrictMath.log((double) each.estimate()))
                .toArray();
        ratio = fenced(outcomes.stream()
                .mapToDouble(each -> (double) each.actual() / (double) each.estimate())
                .toArray());
        place = new int[size.length];
        Map<String, List<Integer>> teams = new HashMap<>();
        for (int task = 0; task < size.length; task++) {
            List<Integer> own = teams.computeIfAbsent(outcomes.get(task).team(), name -> new ArrayList<>());
            place[task] = own.size();
            own.add(task);
            team.add(own);
        }
    }

    @Override
    public World world(double luck) {
        int centre = size.length - 1 - (int) (size.length * luck * luck);
        List<Integer> own = team.get(centre);
        int from = Math.max(0, Math.min(place[centre] - STRETCH / 2, own.size() - STRETCH));
        int[] stretch = own.subList(from, Math.min(own.size(), from + STRETCH)).stream()
                .mapToInt(Integer::intValue)
                .toArray();
        return (task, random) -> {
            double wanted = StrictMath.log((double) task.estimate());
            int like = stretch[random.nextInt(stretch.length)];
            for (int look = 1; look < LOOKS; look++) {
                int other = stretch[random.nextInt(stretch.length)];
                like = Math.abs(size[other] - wanted) < Math.abs(size[like] - wanted) ? other : like;
            }
            return (double) task.left() * ratio[like];
        };
    }

    private static double[] fenced(double[] ratios) {
        double[] sorted = Arrays.stream(ratios).sorted().toArray();
        double lower = sorted[sorted.length / 4];
        double upper = sorted[3 * sorted.length / 4];
        double reach = StrictMath.exp(Math.max(NEAREST_FENCE, FENCE * StrictMath.log(upper / lower)));
        return Arrays.stream(ratios)
                .map(each -> Math.max(lower / reach, Math.min(upper * reach, each)))
                .toArray();
    }
}
