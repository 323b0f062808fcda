package io.drumline.sequencer.rule;

import static org.assertj.core.api.Assertions.assertThat;

import io.drumline.domain.matrix.Row;
import io.drumline.testing.Backlog;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class FactorRulesTest {
    private static String order(Rule rule, Backlog backlog) {
        return rule.order(backlog.matrix()).stream().map(Row::key).collect(Collectors.joining());
    }

    @Test
    void thePublishedExampleGivesThePublishedOrders() {
        assertThat(order(new Fifo(), Backlog.published())).isEqualTo("ABCDE");
        assertThat(order(new Gupta(), Backlog.published())).isEqualTo("CDAEB");
        assertThat(order(new CaldwellT(), Backlog.published())).isEqualTo("ADCEB");
    }

    @Test
    void emptyNeighboursGiveInfiniteFactorsAtBothEnds() {
        Backlog backlog = Backlog.on("1", "2", "3")
                .item("A", 5, 0, 0)
                .item("B", 1, 1, 1)
                .item("C", 1, 1, 2)
                .item("D", 0, 0, 5);
        assertThat(order(new Gupta(), backlog)).isEqualTo("DCBA");
    }

    @Test
    void withOneResourceTheLongestHasTheLowestFactor() {
        assertThat(order(
                        new CaldwellT(),
                        Backlog.on("1").item("A", 1).item("B", 3).item("C", 2)))
                .isEqualTo("BCA");
    }

    @Test
    void caldwellPutsTheSmallerOfTiedItemsFirstThoughItIsHeavierEarlyOn() {
        // Both factors are -1/2. A has the total 13 and the sums 2, 3, 11; B has 9 and 2, 6, 7.
        Backlog backlog = Backlog.on("1", "2", "3", "4").item("A", 1, 1, 2, 9).item("B", 1, 1, 5, 2);

        assertThat(order(new CaldwellT(), backlog)).isEqualTo("BA");
    }

    @Test
    void caldwellBreaksEqualTotalsByAdjacentSumsAndThenByRank() {
        Backlog backlog = Backlog.on("1", "2", "3", "4", "5")
                .item("A", 1, 1, 5, 3, 4)
                .item("B", 1, 1, 3, 5, 4)
                .item("C", 1, 1, 3, 4, 5)
                .item("D", 1, 1, 3, 4, 5);
        assertThat(order(new CaldwellT(), backlog)).isEqualTo("CDBA");
        assertThat(order(new Gupta(), backlog)).isEqualTo("ABCD");
    }

    @Test
    void factorsThatFloatingPointCannotTellApartStillCompare() {
        assertThat(new Factor(1, (1L << 60) + 1)).isLessThan(new Factor(1, 1L << 60));
    }
}
