package io.drumline.api.page.order;

import static java.util.Objects.requireNonNull;

import io.drumline.api.page.Words;
import io.drumline.domain.plan.Plan;
import io.drumline.domain.plan.PlannedItem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An item at its place in the recommended order, counted from 1. */
record Line(int place, PlannedItem item, @Nullable String link) {
    static List<Line> allOf(Plan plan, Words words) {
        Map<String, PlannedItem> items = new HashMap<>();
        plan.items().forEach(item -> items.put(item.item(), item));
        List<Line> lines = new ArrayList<>();
        for (String key : plan.order()) {
            PlannedItem item = requireNonNull(items.get(key));
            lines.add(new Line(lines.size() + 1, item, words.link(item.url())));
        }
        return lines;
    }

    public String key() {
        return item.item();
    }

    /** How it differs from the team's rank. */
    public String shift() {
        int up = item.rank() - place;
        return up == 0 ? "" : (up > 0 ? "up " : "down ") + Math.abs(up);
    }

    public boolean late() {
        return item.late() > 0;
    }

    boolean mentions(String text) {
        String wanted = text.toLowerCase(Locale.ROOT);
        return Stream.of(item.item(), item.title(), item.project())
                .anyMatch(name -> name != null && name.toLowerCase(Locale.ROOT).contains(wanted));
    }
}
