package io.drumline.api.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CallerTest {
    private final Caller lead = new Caller("a lead", Caller.Kind.TOKEN, Role.LEAD, List.of("web", "app"), 1L);

    @Test
    void aBoardIsWithinReachOnlyByItsWholeKey() {
        assertThat(List.of("web", "web-2", "we", "my-app", "app"))
                .filteredOn(lead::sees)
                .containsExactly("web", "app");
    }

    @Test
    void severalBoardsAreWithinReachOnlyIfEachIs() {
        assertThat(lead.covers(List.of("app", "web"))).isTrue();
        assertThat(lead.covers(List.of("web", "shop"))).isFalse();
        assertThat(lead.covers(null)).isFalse();
    }
}
