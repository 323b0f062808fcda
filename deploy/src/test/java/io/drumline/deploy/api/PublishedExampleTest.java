package io.drumline.deploy.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;

@QuarkusTest
class PublishedExampleTest {
    /** Hours, from E. Caldwell's validation of Caldwell-t. */
    private static final String EXAMPLE = """
            item,1,2,3,4,5
            A,66,28,38,2,76
            B,27,60,22,18,15
            C,80,14,26,100,100
            D,72,12,28,78,94
            E,64,92,74,6,81
            """;

    @Test
    void theServiceGivesThePublishedOrdersAndMakespans() {
        Client client = Client.shared();

        JsonNode plan =
                client.finalPlan("api-example", client.post("/boards/api-example/imports", "text/csv", EXAMPLE));

        assertThat(plan.get("candidates"))
                .extracting(
                        each -> each.get("algorithm").asText(),
                        Client::orderOf,
                        each -> each.get("makespan").asDouble())
                .contains(
                        tuple("fifo", "ABCDE", 588.0),
                        tuple("gupta", "CDAEB", 586.0),
                        tuple("caldwell-t", "ADCEB", 554.0));
        assertThat(Client.orderOf(plan)).isEqualTo("ADCEB");
    }
}
