package io.drumline.deploy.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, laid out as in the release archive. */
class LauncherIT {
    private static final Path CHECKOUT = Path.of(System.getProperty("drumline.checkout"));

    @TempDir
    Path folder;

    @Test
    void itFindsItsLibrariesThroughALinkAndSaysWhenTheyAreMissing() throws Exception {
        Path bin = Files.createDirectories(folder.resolve("my apps/drumline/bin"));
        Files.copy(CHECKOUT.resolve("drumline"), bin.resolve("drumline"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my apps/drumline/bin/drumline"));
        Files.copy(Path.of(SequenceCommandTest.PUBLISHED), folder.resolve("my board.csv"));

        assertThat(run(1, "--version")).hasLineCount(1).contains("my apps/drumline/lib", "link to it");

        Files.createSymbolicLink(bin.resolveSibling("lib"), CHECKOUT.resolve("deploy/target/quarkus-app"));
        assertThat(run(0, "sequence", "my board.csv")).contains("A D C E B", "554");
        assertThat(run(2, "serve", "--roles", "planner")).hasLineCount(1).contains("planner");
    }

    private String run(int status, String... arguments) throws IOException, InterruptedException {
        var builder = new ProcessBuilder(
                Stream.concat(Stream.of("./link"), Stream.of(arguments)).toList());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        Process process =
                builder.directory(folder.toFile()).redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(said).isEqualTo(status);
        return said;
    }
}
