package io.drumline.api.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;

class SessionsTest {
    private static final Instant NOW = Instant.parse("2027-01-04T09:00:00Z");
    private final String session = at("token", NOW).open();

    @Test
    void anotherProcessWithTheSameTokenTakesASessionForSevenDays() {
        assertThat(at("token", Instant.parse("2027-01-11T08:59:59Z")).isOpen(session))
                .isTrue();
        assertThat(at("token", Instant.parse("2027-01-11T09:00:00Z")).isOpen(session))
                .isFalse();
    }

    @Test
    void aNewTokenEndsEverySession() {
        assertThat(at("other", NOW).isOpen(session)).isFalse();
    }

    @Test
    void aChangedSessionIsNone() {
        assertThat(List.of("9" + session, session + "A", "", "..", "token")).noneMatch(at("token", NOW)::isOpen);
    }

    private static Sessions at(String token, Instant now) {
        return new Sessions(token, Clock.fixed(now, ZoneOffset.UTC));
    }
}
