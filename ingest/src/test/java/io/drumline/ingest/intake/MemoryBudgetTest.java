package io.drumline.ingest.intake;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.drumline.domain.BadInput;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {
    @Test
    void theDefaultHeapTakesTenThousandItemsOnTwentyResourcesButNotFiveTimesAsMany() {
        MemoryBudget budget = new MemoryBudget(512L << 20);

        budget.check(10_000 * 21);

        assertThatThrownBy(() -> budget.check(50_000 * 21))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("1,050,000 events", "524,288", "-Xmx2g");
    }
}
