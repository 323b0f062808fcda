package io.drumline.api.page.order;

import io.drumline.api.page.Words;
import io.drumline.domain.plan.Headline;
import io.drumline.domain.plan.PlanChanges;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The newest plan that differed from the one before it: what changed in the work, and what that did to the order. */
record LastChange(Instant at, List<String> causes, List<String> effects) {
    private static final int MOST = 4;

    /** The plans are newest first. */
    static Optional<LastChange> among(List<Headline> plans, Words words) {
        // The oldest has none before it to differ from.
        return plans.stream()
                .limit(Math.max(0, plans.size() - 1))
                .filter(plan -> !causes(plan.changes(), words).isEmpty()
                        || !plan.changes().moved().isEmpty())
                .findFirst()
                .map(plan ->
                        new LastChange(plan.asOf(), causes(plan.changes(), words), effects(plan.changes(), words)));
    }

    static String inShort(List<String> keys) {
        return String.join(", ", keys.stream().limit(MOST).toList()) + (keys.size() > MOST ? " and more" : "");
    }

    private static List<String> causes(PlanChanges changes, Words words) {
        List<String> causes = new ArrayList<>();
        if (!changes.added().isEmpty()) {
            causes.add(inShort(changes.added()) + " joined the plan.");
        }
        if (!changes.removed().isEmpty()) {
            causes.add(inShort(changes.removed()) + " left the plan.");
        }
        changes.resized().stream()
                .sorted(Comparator.comparingDouble(step -> -Math.abs(step.to() - step.from())))
                .limit(MOST)
                .forEach(step -> causes.add(step.item() + " on " + step.resource() + " went from "
                        + words.days(step.from()) + " to " + words.days(step.to()) + "."));
        if (changes.resized().size() > MOST) {
            causes.add("More steps changed by less.");
        }
        return causes;
    }

    static String inWords(PlanChanges.Move move) {
        return move.keptItsPlace()
                ? "Others moved around " + move.item() + ", which stays at " + move.to() + "."
                : move.item() + " moved from " + move.from() + " to " + move.to() + ".";
    }

    private static List<String> effects(PlanChanges changes, Words words) {
        List<String> effects = new ArrayList<>();
        changes.moved().stream().limit(MOST).forEach(move -> effects.add(inWords(move)));
        if (changes.moved().isEmpty()) {
            effects.add("No item changed places.");
        } else if (changes.moved().size() > MOST) {
            effects.add("More items moved too.");
        }
        if (changes.makespan() != 0) {
            effects.add("The plan is " + words.days(Math.abs(changes.makespan()))
                    + (changes.makespan() > 0 ? " longer." : " shorter."));
        }
        return effects;
    }
}
