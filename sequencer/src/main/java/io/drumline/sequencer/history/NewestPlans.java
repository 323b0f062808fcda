package io.drumline.sequencer.history;

import io.drumline.domain.board.BoardKey;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.util.HashMap;
import java.util.Map;

/** How far each board is planned, at the cost of one look in the index for each, however many plans it has. */
@ApplicationScoped
@Transactional
public class NewestPlans {
    private static final String QUERY = """
            with recursive newest as (
                (select board, revision, is_final from plan order by board desc, revision desc limit 1)
                union all
                select next.* from newest, lateral (
                    select board, revision, is_final from plan where board < newest.board
                    order by board desc, revision desc limit 1) next)
            select board, case when is_final then revision else revision - 1 end from newest""";

    private final EntityManager database;

    NewestPlans(EntityManager database) {
        this.database = database;
    }

    /** For each board that has a plan, the revision up to which it needs no other. */
    public Map<BoardKey, Long> settledRevisions() {
        Map<BoardKey, Long> settled = new HashMap<>();
        for (Object row : database.createNativeQuery(QUERY).getResultList()) {
            Object[] columns = (Object[]) row;
            settled.put(new BoardKey((String) columns[0]), (Long) columns[1]);
        }
        return settled;
    }
}
