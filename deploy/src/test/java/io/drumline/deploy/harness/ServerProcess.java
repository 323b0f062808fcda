package io.drumline.deploy.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The packaged {@code drumline serve} as a child process, for {@code *IT} tests. A restart keeps folder and ports. */
public final class ServerProcess implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final Path LAUNCHER = install();

    private final Path dataFolder;
    private final int kafkaPort = LastingPorts.next();
    private final List<String> flags = new ArrayList<>();
    private final Map<String, String> variables = new HashMap<>();
    private int port = LastingPorts.next();
    private Process process;
    private Path out;
    private Path err;

    /** The server's output goes to files beside the data folder, so put that inside a temporary one. */
    public ServerProcess(Path dataFolder) {
        this.dataFolder = dataFolder;
        variables.put("DRUMLINE_KAFKA_PORT", String.valueOf(kafkaPort));
    }

    public ServerProcess withFlags(String... more) {
        flags.addAll(List.of(more));
        return this;
    }

    public ServerProcess withVariable(String name, String value) {
        variables.put(name, value);
        return this;
    }

    public ServerProcess withPort(int port) {
        this.port = port;
        return this;
    }

    /** Starts the server and waits until it says that it is ready. */
    public ServerProcess start() {
        launch();
        await().atMost(PATIENCE).until(() -> !process.isAlive() || out().contains("Ctrl-C"));
        if (!process.isAlive()) {
            throw new AssertionError("The server ended with status " + process.exitValue() + ":\n" + err());
        }
        return this;
    }

    /** Starts a server that is expected to give up, and returns its exit status. */
    public int startAndAwaitExit() {
        launch();
        return exitStatus();
    }

    /** Sends SIGTERM and returns the exit status. */
    public int stop() {
        process.destroy();
        return exitStatus();
    }

    /** Sends SIGKILL, which leaves PostgreSQL running until the next start. */
    public void kill() {
        process.destroyForcibly();
        exitStatus();
    }

    public void restart() {
        stop();
        start();
    }

    public URI uri(String path) {
        return URI.create("http://127.0.0.1:" + port + path);
    }

    public String kafka() {
        return "127.0.0.1:" + kafkaPort;
    }

    /** The server and its embedded PostgreSQL, which is no child of it. */
    public List<Long> processIds() {
        String postmaster = read(dataFolder.resolve("postgres/postmaster.pid"));
        return ProcessHandle.of(Long.parseLong(postmaster.lines().findFirst().orElseThrow())).stream()
                .flatMap(postgres -> Stream.concat(Stream.of(process.toHandle(), postgres), postgres.descendants()))
                .map(ProcessHandle::pid)
                .toList();
    }

    public String token() {
        String given = variables.get("DRUMLINE_ADMIN_TOKEN");
        return given != null ? given : read(dataFolder.resolve("admin-token")).strip();
    }

    /** Standard output since the latest start. */
    public String out() {
        return read(out);
    }

    /** Standard error since the latest start. */
    public String err() {
        return read(err);
    }

    @Override
    public void close() {
        if (process != null) {
            stop();
        }
    }

    private void launch() {
        List<String> command = new ArrayList<>(List.of("bash", LAUNCHER.toString()));
        command.addAll(List.of("serve", "--port", String.valueOf(port), "--data-dir", dataFolder.toString()));
        command.addAll(flags);
        try {
            out = Files.createTempFile(dataFolder.getParent(), "serve", ".out");
            err = Files.createTempFile(dataFolder.getParent(), "serve", ".err");
            var builder =
                    new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
            builder.environment().keySet().removeIf(name -> name.startsWith("DRUMLINE_"));
            builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
            builder.environment().put("DRUMLINE_JAVA_OPTS", System.getProperty("drumline.server.options", ""));
            builder.environment().putAll(variables);
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Lays the launcher and the packaged service out as the release archive does. */
    private static Path install() {
        Path checkout = Path.of(System.getProperty("drumline.checkout"));
        try {
            Path home = Files.createTempDirectory(checkout.resolve("deploy/target"), "installed");
            Files.createSymbolicLink(home.resolve("lib"), Path.of("../quarkus-app"));
            return Files.copy(
                    checkout.resolve("drumline"),
                    Files.createDirectory(home.resolve("bin")).resolve("drumline"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private int exitStatus() {
        await().atMost(PATIENCE).until(() -> !process.isAlive());
        return process.exitValue();
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
