package io.drumline.deploy.jira;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The mock's issues. A change stores a new copy, so a lagging search index can hold on to the old one. */
final class Site {
    final boolean isCloud;
    final NavigableMap<Long, MockIssue> issues = new TreeMap<>();
    final List<Webhook> webhooks = new ArrayList<>();
    final Set<Long> unrankable = new HashSet<>();
    private final Map<String, Long> everyKey = new HashMap<>();
    private final NavigableMap<String, Long> byRank = new TreeMap<>();
    private final Map<Long, Set<Long>> related = new HashMap<>();
    private Instant lastChange = Instant.EPOCH;
    private long nextId = 10_001;
    private Map<Long, MockIssue> frozenIndex;

    Site(boolean isCloud) {
        this.isCloud = isCloud;
    }

    /** By id, by key, or by a key that the issue had before a move. */
    Optional<MockIssue> find(String name) {
        Long id = name.matches("\\d+") ? Long.valueOf(name) : everyKey.get(name.toUpperCase(Locale.ROOT));
        return Optional.ofNullable(id).map(issues::get);
    }

    /** Issues that are or once were this one's children, or blocked by it. */
    Stream<MockIssue> related(long id) {
        return related.getOrDefault(id, Set.of()).stream().map(issues::get).filter(Objects::nonNull);
    }

    Stream<MockIssue> inRankOrder() {
        return byRank.values().stream().map(issues::get);
    }

    Map<Long, MockIssue> index() {
        return frozenIndex == null ? issues : frozenIndex;
    }

    void freezeIndex(boolean frozen) {
        frozenIndex = frozen ? new TreeMap<>(issues) : null;
    }

    MockIssue add(String key, Consumer<MockIssue> content) {
        MockIssue issue = new MockIssue(nextId++, key);
        content.accept(issue);
        issue.rank = LexoRank.between(byRank.isEmpty() ? null : byRank.lastKey(), null);
        issue.created = tick();
        return store(issue);
    }

    MockIssue change(MockIssue old, Consumer<MockIssue> change) {
        MockIssue issue = old.copy();
        change.accept(issue);
        byRank.remove(old.rank);
        return store(issue);
    }

    void remove(MockIssue issue) {
        issues.remove(issue.id);
        byRank.remove(issue.rank);
    }

    Webhook rank(MockIssue issue, MockIssue anchor, boolean after) {
        String rank = after
                ? LexoRank.between(anchor.rank, byRank.higherKey(anchor.rank))
                : LexoRank.between(byRank.lowerKey(anchor.rank), anchor.rank);
        ObjectNode body = about(change(issue, moved -> moved.rank = rank));
        body.putObject("changelog")
                .putArray("items")
                .addObject()
                .put("field", "Rank")
                .put("fieldtype", "custom")
                .put("toString", rank.compareTo(issue.rank) < 0 ? "Ranked higher" : "Ranked lower");
        return announce("jira:issue_updated", body);
    }

    ObjectNode about(MockIssue issue) {
        return Answer.object().set("issue", new IssueJson(this).of(issue, List.of("*all")));
    }

    Webhook announce(String event, ObjectNode body) {
        body.put("webhookEvent", event).put("timestamp", tick().toEpochMilli());
        Webhook webhook =
                new Webhook(body.toString(), isCloud ? UUID.randomUUID().toString() : null);
        webhooks.add(webhook);
        return webhook;
    }

    private MockIssue store(MockIssue issue) {
        Instant now = tick();
        // Two versions of one issue never share a time, although Jira keeps only milliseconds.
        issue.updated = issue.updated == null || now.isAfter(issue.updated) ? now : issue.updated.plusMillis(1);
        issues.put(issue.id, issue);
        everyKey.put(issue.key, issue.id);
        byRank.put(issue.rank, issue.id);
        Stream.concat(issue.blockers.stream(), Stream.ofNullable(issue.parent))
                .forEach(other ->
                        related.computeIfAbsent(other, id -> new TreeSet<>()).add(issue.id));
        lastChange = issue.updated;
        return issue;
    }

    private Instant tick() {
        Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        return now.isAfter(lastChange) ? now : lastChange;
    }
}
