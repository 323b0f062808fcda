package io.drumline.deploy.harness;

import static org.awaitility.Awaitility.await;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A PostgreSQL that syncs its commits, and keeps its data and port from one start to the next. */
public final class PostgresProcess implements AutoCloseable {
    private final int port = LastingPorts.next();
    private final Path folder;
    private EmbeddedPostgres server;

    public PostgresProcess(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
    }

    /** Returns once the server answers. */
    public void start() throws IOException {
        close();
        Redirect log = Redirect.appendTo(folder.resolve("log").toFile());
        server = EmbeddedPostgres.builder()
                .setDataDirectory(folder.resolve("data"))
                .setOverrideWorkingDirectory(folder.resolve("programs").toFile())
                .setCleanDataDirectory(false)
                .setPort(port)
                .setPGStartupWait(Duration.ofMinutes(2))
                .setOutputRedirector(log)
                .setErrorRedirector(log)
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("unix_socket_directories", "")
                .start();
    }

    /** What Drumline needs to use this server. */
    public Map<String, String> variables() {
        return Map.of(
                "DRUMLINE_DB_URL", "jdbc:postgresql://127.0.0.1:" + port + "/postgres", "DRUMLINE_DB_USER", "postgres");
    }

    public void kill() throws IOException {
        kill(folder.resolve("data"));
    }

    /** Sends SIGKILL to the server of that data folder, and to all its workers. */
    public static void kill(Path data) throws IOException {
        long pid = Long.parseLong(
                Files.readAllLines(data.resolve("postmaster.pid")).get(0));
        ProcessHandle postmaster = ProcessHandle.of(pid).orElseThrow();
        List<ProcessHandle> all =
                Stream.concat(Stream.of(postmaster), postmaster.descendants()).toList();
        all.forEach(ProcessHandle::destroyForcibly);
        await().atMost(Duration.ofMinutes(1)).until(() -> all.stream().noneMatch(ProcessHandle::isAlive));
    }

    @Override
    public void close() throws IOException {
        if (server != null) {
            server.close();
        }
    }
}
