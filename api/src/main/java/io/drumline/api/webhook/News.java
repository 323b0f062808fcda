package io.drumline.api.webhook;

import io.drumline.domain.plan.Headline;
import io.drumline.domain.plan.PlannedItem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What there is to tell of a final plan. Its size does not grow with the board's.
 *
 * @param next the first items of the order that nobody has started
 */
record News(Headline headline, Reordering changes, List<Next> next) {
    private static final int MOST_NEXT = 3;

    record Next(
            String item, @Nullable String title, @Nullable String url) {}

    static News of(Headline headline, Reordering changes, List<PlannedItem> items) {
        Map<String, PlannedItem> waiting = new HashMap<>();
        items.stream().filter(item -> !item.started()).forEach(item -> waiting.put(item.item(), item));
        return new News(
                headline,
                changes,
                headline.order().stream()
                        .flatMap(key -> Stream.ofNullable(waiting.get(key)))
                        .limit(MOST_NEXT)
                        .map(item -> new Next(item.item(), item.title(), item.url()))
                        .toList());
    }

    List<String> events() {
        return Subscription.EVENTS.stream()
                .filter(type -> type.equals(Subscription.ORDER_CHANGED)
                        ? changes.orderChanged()
                        : !headline.signals().isEmpty())
                .toList();
    }
}
