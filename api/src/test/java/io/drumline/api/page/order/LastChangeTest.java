package io.drumline.api.page.order;

import static org.assertj.core.api.Assertions.assertThat;

import io.drumline.domain.plan.PlanChanges;
import org.junit.jupiter.api.Test;

class LastChangeTest {
    @Test
    void anItemThatOthersPassedBothWaysIsNotSaidToLeaveItsPlace() {
        assertThat(LastChange.inWords(new PlanChanges.Move("B", 2, 2)))
                .isEqualTo("Others moved around B, which stays at 2.");
        assertThat(LastChange.inWords(new PlanChanges.Move("C", 3, 1))).isEqualTo("C moved from 3 to 1.");
    }
}
