package io.drumline.sequencer.experiment;

import io.drumline.domain.board.Board;
import io.drumline.domain.board.BoardKey;
import io.drumline.domain.board.Resource;
import io.drumline.domain.board.Settings;
import io.drumline.domain.event.Changes;
import io.drumline.domain.event.Event;
import io.drumline.domain.event.Field;
import io.drumline.domain.event.Stamp;
import io.drumline.domain.fold.Fold;
import io.drumline.sequencer.rule.Factor;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Full random boards, with whole hours from 1 to 100, drawn again until at least two items have the same factor. */
final class TiedBoards {
    private final SplittableRandom random;
    private final int items;
    private final Settings settings;

    TiedBoards(int items, int resources, long seed) {
        this.items = items;
        random = new SplittableRandom(seed);
        settings = Settings.DEFAULT.toBuilder()
                .resources(IntStream.rangeClosed(1, resources)
                        .mapToObj(k -> Resource.named(String.valueOf(k)))
                        .toList())
                .build();
    }

    Board next() {
        long[][] times = new long[items][];
        do {
            Arrays.setAll(
                    times,
                    item -> random.longs(settings.resources().size(), 1, 101)
                            .map(hours -> 60 * hours)
                            .toArray());
        } while (Arrays.stream(times).map(Factor::of).distinct().count() == items);
        List<Event> events = new ArrayList<>();
        for (int item = 0; item < items; item++) {
            for (int k = 0; k < times[item].length; k++) {
                events.add(Event.ofTask(
                        new Stamp(Instant.ofEpochSecond(events.size()), ""),
                        String.valueOf(item + 1),
                        settings.resources().get(k).name(),
                        Changes.NONE.with(Field.ESTIMATE, times[item][k])));
            }
        }
        return new Board(new BoardKey("random"), 1, settings, Fold.items(events));
    }
}
