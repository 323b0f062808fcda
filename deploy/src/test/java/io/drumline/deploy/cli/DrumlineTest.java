package io.drumline.deploy.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DrumlineTest {
    @Test
    void theVersionIsTheBuilds() {
        assertThat(Run.of("--version").out()).matches("drumline \\d+\\.\\d+\\.\\d+\\R");
    }

    @Test
    void theHelpSaysThatAJiraExportCanBePlanned() {
        assertThat(Run.of("--help").out()).contains("Jira export");
    }

    @Test
    void anUnknownFlagIsNamedInUtf8WithNoStackTrace() {
        Run run = Run.of("--größe");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("--größe", "drumline --help").doesNotContain("Exception");
    }
}
