package io.drumline.api.page.boards;

import io.drumline.api.page.Words;
import io.drumline.domain.board.Board;
import io.drumline.domain.board.Settings;
import io.drumline.domain.board.SignalLines;
import io.drumline.domain.plan.Headline;
import io.drumline.domain.plan.Headline.Standing;
import io.drumline.domain.plan.Signal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One board among all. */
record BoardCard(
        String key,
        String name,
        SignalLines lines,
        Words words,
        @Nullable Headline headline) {
    static BoardCard of(Board board, @Nullable Headline headline, Instant now) {
        Settings settings = board.settings();
        String key = board.key().value();
        return new BoardCard(
                key,
                Objects.requireNonNullElse(settings.name(), key),
                settings.signals(),
                new Words(settings.calendar(), now),
                headline);
    }

    /** Its worst; null while it has no buffer. */
    public @Nullable Signal signal() {
        return standings().stream()
                .map(Standing::signal)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    /** Its projects, and the board as a whole if that is worse off than all of them. */
    Stream<Promise> promises() {
        List<Standing> projects =
                standings().stream().filter(each -> each.project() != null).toList();
        return standings().stream()
                .filter(each -> each.project() != null
                        || projects.stream()
                                .allMatch(project -> project.signal().compareTo(each.signal()) < 0))
                .map(each -> new Promise(this, each));
    }

    private List<Standing> standings() {
        return headline == null ? List.of() : headline.buffers();
    }
}
