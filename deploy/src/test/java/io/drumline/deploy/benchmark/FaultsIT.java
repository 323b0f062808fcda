package io.drumline.deploy.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import io.drumline.deploy.harness.KafkaProcess;
import io.drumline.deploy.harness.ServerProcess;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

class FaultsIT {
    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path scratch;

    @Test
    void onASecuredClusterOneKillOfEachLosesNothing() throws Exception {
        try (Site site = new Site(scratch)) {
            site.start();
            ServerProcess stranger = site.server("stranger", "api")
                    .withVariable("KAFKA_SASL_JAAS_CONFIG", KafkaProcess.signIn("sesame"));
            assertThat(stranger.startAndAwaitExit()).isEqualTo(1);
            assertThat(stranger.err())
                    .contains("Authentication failed", "KAFKA_SASL_")
                    .doesNotContain("sesame");

            assertThat(FaultRun.on(site).run(3, 1).faults()).isEmpty();
        }
    }
}
