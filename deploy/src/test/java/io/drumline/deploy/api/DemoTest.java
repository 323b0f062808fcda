package io.drumline.deploy.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.drumline.deploy.demo.Demo;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DemoTest {
    @Inject
    Demo demo;

    @Test
    void theDemoHasAProjectOfEachColourWithWeeksOfHistory() throws IOException, InterruptedException {
        demo.load();
        Client client = Client.shared();
        JsonNode plan = client.get("/boards/shop/plan?final=true");
        assertThat(plan.get("buffers")
                        .valueStream()
                        .limit(4)
                        .skip(1)
                        .map(buffer -> buffer.get("name").asText() + " "
                                + buffer.get("signal").asText()))
                .containsExactlyInAnyOrder("Checkout red", "Search yellow", "Mobile app green");
        assertThat(plan.at("/forecast/basis").asText()).isEqualTo("history");
        assertThat(client.get("/boards/shop/fever").size()).isGreaterThan(40);
        assertThat(client.get("/boards/shop").get("name").asText()).contains("made-up");
        assertThat(Client.orderOf(client.get("/boards/published/plan?final=true")))
                .isEqualTo("ADCEB");
    }
}
