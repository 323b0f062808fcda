package io.drumline.api.page.boards;

import io.drumline.domain.board.SignalLines;
import io.drumline.domain.plan.Signal;
import io.vertx.core.json.JsonObject;
import java.util.Comparator;
import java.util.List;

/** Every board and every promise, trouble first. */
record Portfolio(List<BoardCard> boards, List<Promise> promises) {
    private static final int MOST_SHOWN = 100;

    static Portfolio of(List<BoardCard> cards) {
        Comparator<BoardCard> worstFirst =
                Comparator.comparing(BoardCard::signal, Comparator.nullsLast(Comparator.<Signal>reverseOrder()));
        return new Portfolio(
                cards.stream().sorted(worstFirst).toList(),
                cards.stream()
                        .flatMap(BoardCard::promises)
                        .sorted(Promise.WORST_FIRST)
                        .toList());
    }

    public List<Promise> shown() {
        return promises.stream().limit(MOST_SHOWN).toList();
    }

    public String answer() {
        List<String> red = named(Signal.RED);
        List<String> yellow = named(Signal.YELLOW);
        if (promises.isEmpty()) {
            return "No board has planned work yet.";
        }
        if (red.isEmpty()) {
            return yellow.isEmpty()
                    ? "Everything is on track."
                    : "Nothing needs you now, but keep an eye on " + inShort(yellow) + ".";
        }
        return inShort(red)
                + (red.size() == 1 ? " needs" : " need")
                + " you now."
                + (yellow.isEmpty() ? "" : " Keep an eye on " + inShort(yellow) + ".");
    }

    /** Boards that draw their lines differently have no zones in common, so then the chart has none. */
    public String chart() {
        List<SignalLines> lines =
                promises.stream().map(each -> each.board().lines()).distinct().toList();
        List<JsonObject> points = shown().stream()
                .map(each -> JsonObject.of(
                        "name", each.name(),
                        "href", each.href(),
                        "signal", each.standing().signal().label(),
                        "consumed", each.standing().consumed(),
                        "complete", each.standing().complete()))
                .toList();
        return JsonObject.of("projects", points, "lines", lines.size() == 1 ? lines.get(0) : null)
                .encode();
    }

    private List<String> named(Signal signal) {
        return promises.stream()
                .filter(each -> each.standing().signal() == signal)
                .map(Promise::name)
                .toList();
    }

    private static String inShort(List<String> names) {
        return names.size() <= 2 ? String.join(" and ", names) : names.get(0) + " and " + (names.size() - 1) + " more";
    }
}
