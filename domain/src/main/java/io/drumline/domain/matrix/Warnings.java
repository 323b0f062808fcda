package io.drumline.domain.matrix;

import io.drumline.domain.Labelled;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Gathers what is odd about a board into one warning of each kind, so that a large board stays readable. */
final class Warnings {
    private static final int NAMED = 8;

    enum Kind implements Labelled {
        UNESTIMATED("The dates leave out open items that have no estimate: %s. Estimate them, or plan them with"
                + " --assume 8h or --assume median (the board setting assume)."),
        ASSUMED("Items without an estimate are planned with an assumed one: %s."),
        NO_MEDIAN("No item has an estimate, so there is no median to assume for %s. Assume a duration, such as 8h."),
        OVERRUN("Unfinished tasks have no time left, so a tenth of the estimate is planned: %s. Give them a remaining"
                + " estimate."),
        UNASSIGNED("Work without a resource is planned on Unassigned: %s."),
        OVERLOAD("More steps are in progress than there are lanes, so some wait: %s. Finish one first, or add a lane."),
        CYCLE("Items block each other in a circle, so the last link of each circle is set aside: %s."),
        UNKNOWN_BLOCKER("Blockers that are not on the board are ignored: %s.");

        private final String sentence;

        Kind(String sentence) {
            this.sentence = sentence;
        }
    }

    private final Map<Kind, Set<String>> subjects = new EnumMap<>(Kind.class);

    void add(Kind kind, String subject) {
        subjects.computeIfAbsent(kind, unused -> new LinkedHashSet<>()).add(subject);
    }

    List<Warning> all() {
        return subjects.entrySet().stream()
                .map(entry -> new Warning(
                        entry.getKey().label(), entry.getKey().sentence.replace("%s", list(entry.getValue()))))
                .toList();
    }

    private static String list(Set<String> names) {
        String named = names.stream().limit(NAMED).collect(Collectors.joining(", "));
        return names.size() > NAMED ? named + " and " + (names.size() - NAMED) + " more" : named;
    }
}
