package io.drumline.api.access;

import io.drumline.api.sql.Rows;
import io.drumline.domain.Labelled;
import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The table of browser sessions. One that a token opened works only for as long as the token does. */
@Singleton
final class Sessions {
    private final Rows rows;
    private final Tokens tokens;
    private final Clock clock;

    Sessions(Rows rows, Tokens tokens, Clock clock) {
        this.rows = rows;
        this.tokens = tokens;
        this.clock = clock;
    }

    void open(Credential session, Caller caller, Duration life) {
        Instant now = clock.instant();
        rows.change("delete from browser_session where expires_at < ?", now);
        rows.change(
                """
                insert into browser_session (digest, name, kind, role, boards, token_id, expires_at)
                values (?, ?, ?, ?, ?, ?, ?)""",
                session.digest(),
                caller.name(),
                caller.kind(),
                caller.role(),
                caller.boards(),
                caller.tokenId(),
                now.plus(life));
    }

    void close(Credential session) {
        rows.change("delete from browser_session where digest = ?", session.digest());
    }

    /** Empty unless the session is open. */
    Optional<Caller> use(Credential session) {
        return rows
                .all(
                        "select * from browser_session where digest = ? and expires_at > ?",
                        Sessions::read,
                        session.digest(),
                        clock.instant())
                .stream()
                .findFirst()
                .flatMap(caller -> caller.tokenId() == null
                        ? Optional.of(caller)
                        : tokens.find(caller.tokenId()).flatMap(tokens::use));
    }

    private static Caller read(ResultSet row) throws SQLException {
        return new Caller(
                row.getString("name"),
                Labelled.parse(Caller.Kind.class, row.getString("kind")),
                Labelled.parse(Role.class, row.getString("role")),
                Rows.texts(row, "boards"),
                row.getObject("token_id", Long.class));
    }
}
