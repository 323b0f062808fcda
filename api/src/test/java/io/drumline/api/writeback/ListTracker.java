package io.drumline.api.writeback;

import io.drumline.domain.board.BoardKey;
import io.drumline.domain.port.Ranks;
import io.drumline.domain.rank.RankFailure;
import io.drumline.domain.rank.RankMove;
import io.drumline.domain.rank.RankTarget;
import io.drumline.domain.rank.TrackerOrder;
import io.drumline.domain.rank.WriteBack;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A tracker that is a list. An item's key is its id in capitals. */
final class ListTracker implements Ranks, Ranks.Ranker {
    static final RankTarget TARGET =
            new RankTarget(new BoardKey("web"), "jira", WriteBack.AUTO, "https://jira.example.com", 2);

    final List<String> order;
    final List<RankMove> calls = new ArrayList<>();
    final Set<String> locked = new HashSet<>();
    List<String> heard;
    int callsUntilOutage = Integer.MAX_VALUE;
    boolean ignoresMoves;
    int reads;

    ListTracker(List<String> ids) {
        order = new ArrayList<>(ids);
        heard = List.copyOf(ids);
    }

    /** A person's move, of which no webhook has told yet. */
    void dragToTop(String id) {
        order.remove(id);
        order.add(0, id);
    }

    void sendWebhooks() {
        heard = List.copyOf(order);
    }

    @Override
    public List<RankTarget> targets() {
        return List.of(TARGET);
    }

    @Override
    public Optional<RankTarget> target(BoardKey board, String connector) {
        return Optional.of(TARGET);
    }

    @Override
    public TrackerOrder known(RankTarget target) {
        return new TrackerOrder(
                heard.stream()
                        .map(id -> new TrackerOrder.Entry(id, id.toUpperCase(Locale.ROOT)))
                        .toList(),
                null);
    }

    @Override
    public TrackerOrder read(RankTarget target) {
        reads++;
        requireUp();
        sendWebhooks();
        return known(target);
    }

    @Override
    public Ranker ranker(RankTarget target) {
        return this;
    }

    @Override
    public TrackerOrder readBack(Set<String> ids) {
        return read(TARGET);
    }

    @Override
    public Map<String, String> move(RankMove move) {
        requireUp();
        callsUntilOutage--;
        calls.add(move);
        List<String> free = move.ids().stream()
                .filter(id -> !locked.contains(id) && !ignoresMoves)
                .toList();
        order.removeAll(free);
        order.addAll(order.indexOf(move.anchor()) + (move.side() == RankMove.Side.AFTER ? 1 : 0), free);
        return move.ids().stream().filter(locked::contains).collect(Collectors.toMap(id -> id, id -> "Locked."));
    }

    private void requireUp() {
        if (callsUntilOutage <= 0) {
            throw new RankFailure("The tracker is down.");
        }
    }
}
