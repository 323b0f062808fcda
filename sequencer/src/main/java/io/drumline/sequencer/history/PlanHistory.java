package io.drumline.sequencer.history;

import io.drumline.domain.board.BoardKey;
import io.drumline.domain.plan.Headline;
import io.drumline.domain.plan.Plan;
import io.drumline.domain.port.Plans;
import io.drumline.sequencer.json.PlanJson;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Every board's plans, in PostgreSQL. */
@ApplicationScoped
public class PlanHistory implements Plans {
    private final PlanTable table;
    private final PlanJson json;

    PlanHistory(PlanTable table, PlanJson json) {
        this.table = table;
        this.json = json;
    }

    @Override
    public Optional<Plan> newest(BoardKey key) {
        return before(key, Long.MAX_VALUE);
    }

    @Override
    public Optional<Plan> at(BoardKey key, long revision) {
        return table.document(key, revision).map(this::plan);
    }

    @Override
    public Optional<Headline> headline(BoardKey key) {
        return history(key, Long.MAX_VALUE, 1).stream().findFirst();
    }

    @Override
    public List<Headline> headlines() {
        return read(table.newestHeadlines());
    }

    @Override
    public List<Headline> history(BoardKey key, long before, int limit) {
        return read(table.headlinesBefore(key, before, limit));
    }

    @Override
    public List<Headline> since(BoardKey key, long position, int limit) {
        return read(table.headlinesFrom(key, position / 2, limit + 1)).stream()
                .filter(headline -> headline.position() > position)
                .limit(limit)
                .toList();
    }

    /** The newest plan of an earlier revision. */
    public Optional<Plan> before(BoardKey key, long revision) {
        return table.newestDocumentBefore(key, revision).map(this::plan);
    }

    public Optional<Plan> newestFinal(BoardKey key) {
        return table.newestFinalDocument(key).map(this::plan);
    }

    /** Stores a plan with what changed since {@code before}; empty if a later plan is stored already. */
    public Optional<Headline> add(Plan plan, @Nullable Plan before) {
        Headline headline = PlanDiff.headline(plan, before);
        return table.put(plan, json.json(headline), json.json(plan)) ? Optional.of(headline) : Optional.empty();
    }

    /** Final plans that were stored, but may not have reached the topic. */
    public List<Headline> unpublished() {
        return read(table.unpublishedHeadlines());
    }

    public void markPublished(Headline headline) {
        table.markPublished(headline.board(), headline.revision());
    }

    public void forgetBefore(BoardKey key, long revision) {
        table.deleteBefore(key, revision);
    }

    private Plan plan(String document) {
        return json.read(document, Plan.class);
    }

    private List<Headline> read(List<String> headlines) {
        return headlines.stream()
                .map(headline -> json.read(headline, Headline.class))
                .toList();
    }
}
