package io.drumline.domain.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DeedTest {
    private static String kept(String summary) {
        return new Deed(DeedKind.PLAN_COMMITTED, List.of(), summary).summary();
    }

    @Test
    void aSummaryStaysOnOneLine() {
        assertThat(kept("a\nb\0c" + (char) 0x202E + "d é🥁")).isEqualTo("a b c d é🥁");
    }

    @Test
    void aLongSummaryIsCutBetweenCharacters() {
        assertThat(kept("🥁".repeat(2001))).isEqualTo("🥁".repeat(1999) + "…");
    }

    @Test
    void onlyTheOriginOfAnAddressIsKept() {
        assertThat(Deed.origin("https://me:secret@hooks.example.com:8443/secret?secret#secret"))
                .isEqualTo("https://hooks.example.com:8443");
        assertThat(Deed.origin("https://secret here") + Deed.origin("secret")).doesNotContain("secret");
    }
}
