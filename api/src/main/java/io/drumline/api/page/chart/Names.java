package io.drumline.api.page.chart;

import io.drumline.domain.board.Board;
import io.drumline.domain.board.Item;
import io.drumline.domain.plan.Buffer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** What a lead calls a plan's items and buffers. */
public final class Names {
    /** The board's own buffer leads, then the worst colour, then the most used. */
    public static final Comparator<Buffer> WORST_FIRST = Comparator.comparing(
                    (Buffer buffer) -> buffer.project() != null)
            .thenComparing(Buffer::signal, Comparator.reverseOrder())
            .thenComparing(Buffer::consumed, Comparator.reverseOrder());

    private final Map<String, String> titles = new HashMap<>();

    public Names(Board board) {
        for (Item item : board.items()) {
            String title = item.description().title();
            if (title != null && !title.isBlank() && !title.equals(item.key())) {
                titles.put(item.key(), title);
            }
        }
    }

    /** Its key, and its title if it has one. */
    public String item(String key) {
        return titles.containsKey(key) ? key + " " + titles.get(key) : key;
    }

    public String step(String item, String resource) {
        return resource + " on " + item + (titles.containsKey(item) ? " “" + titles.get(item) + "”" : "");
    }

    public static String project(Buffer buffer) {
        return Objects.requireNonNullElse(buffer.project(), "All work");
    }
}
