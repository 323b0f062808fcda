package io.drumline.domain.rank;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The most items that two orders have in the same order. Moving all the others is the shortest way between them. */
public final class LongestRun {
    private LongestRun() {}

    public static Set<String> of(List<String> was, List<String> is) {
        Map<String, Integer> places = new HashMap<>();
        was.forEach(item -> places.put(item, places.size()));
        record Run(String last, @Nullable Run before) {}
        NavigableMap<Integer, Run> byLastPlace = new TreeMap<>();
        for (String item : is) {
            Integer place = places.get(item);
            if (place != null) {
                Map.Entry<Integer, Run> shorter = byLastPlace.lowerEntry(place);
                byLastPlace.tailMap(place, false).pollFirstEntry();
                byLastPlace.put(place, new Run(item, shorter == null ? null : shorter.getValue()));
            }
        }
        Set<String> longest = new HashSet<>();
        for (Run run = byLastPlace.isEmpty() ? null : byLastPlace.lastEntry().getValue();
                run != null;
                run = run.before()) {
            longest.add(run.last());
        }
        return longest;
    }
}
