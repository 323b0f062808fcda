package io.drumline.deploy.serve;

import static io.restassured.RestAssured.get;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.drumline.deploy.backing.Backing;
import io.drumline.deploy.backing.Ports;
import io.drumline.deploy.harness.ServerProcess;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeIT {
    /** Kafka and PostgreSQL for the servers that are to embed neither, or only one. */
    private static Backing existing;

    @TempDir
    Path scratch;

    @BeforeAll
    static void startServices(@TempDir Path folder) {
        existing = Backing.start(folder, Map.of());
    }

    @AfterAll
    static void stopServices() {
        existing.close();
    }

    @Test
    void aServerHoldsItsFolderRecoversFromAKillAndStopsCleanly() throws IOException {
        Path data = scratch.resolve("team data");
        Path pidFile = data.resolve("postgres/postmaster.pid");
        try (var server = new ServerProcess(data).start()) {
            String token = server.token();
            assertThat(server.out())
                    .contains(server.uri("").toString(), "admin-token")
                    .doesNotContain(token);
            assertThat(Files.getPosixFilePermissions(data.resolve("admin-token")))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
            assertRefused(new ServerProcess(data), 1, "locked by another Drumline", "--data-dir");

            String orphan = Files.readAllLines(pidFile).get(0);
            server.kill();
            server.start();
            assertThat(Files.readAllLines(pidFile).get(0)).isNotEqualTo(orphan);
            assertThat(server.token()).isEqualTo(token);
            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(
                            () -> get(server.uri("/q/health/ready")).then().statusCode(200));

            String killed = Files.readAllLines(pidFile).get(0);
            ProcessHandle.of(Long.parseLong(killed)).orElseThrow().destroyForcibly();
            await().atMost(Duration.ofMinutes(1)).ignoreExceptions().untilAsserted(() -> {
                assertThat(Files.readAllLines(pidFile).get(0)).isNotEqualTo(killed);
                given().auth()
                        .oauth2(token)
                        .get(server.uri("/api/v1/boards"))
                        .then()
                        .statusCode(200);
            });

            assertThat(server.stop()).isZero();
            assertThat(pidFile).doesNotExist();
        }
    }

    @Test
    void existingServicesAreUsedAndNoneIsEmbedded() {
        try (var server = onExistingDatabase()) {
            server.withVariable("DRUMLINE_KAFKA", existing.config().get("kafka.bootstrap.servers"))
                    .withVariable("DRUMLINE_ADMIN_TOKEN", "given")
                    .withFlags("--roles", "sequencer")
                    .start();

            await().atMost(Duration.ofMinutes(1))
                    .untilAsserted(
                            () -> get(server.uri("/q/health/ready")).then().statusCode(200));
            assertThat(get(server.uri("/q/health/live")).asString())
                    .contains("boards-in")
                    .doesNotContain("estimates-in", "plans-in");
            assertThat(scratch.resolve("data").toFile().list())
                    .containsExactlyInAnyOrder("lock", "node-id", "secret-key");

            assertThat(server.stop()).isZero();
            assertThat(server.err()).as("a stop soon after the start").doesNotContain("Exception", "ARJUNA");
        }
    }

    @Test
    void aDatabaseOfANewerVersionIsSaidInOneLine() throws SQLException {
        Map<String, String> config = existing.config();
        String url = config.get("quarkus.datasource.jdbc.url");
        String newer = url.replaceFirst("/postgres$", "/newer");
        String user = config.get("quarkus.datasource.username");
        String password = config.get("quarkus.datasource.password");
        try (var connection = DriverManager.getConnection(url, user, password);
                var statement = connection.createStatement()) {
            statement.execute("create database newer");
        }
        Flyway.configure().dataSource(newer, user, password).load().migrate();
        try (var connection = DriverManager.getConnection(newer, user, password);
                var statement = connection.createStatement()) {
            statement.execute("""
                    insert into flyway_schema_history
                    values (9999, '9999', 'later', 'SQL', 'V9999__later.sql', 1, 'postgres', now(), 1, true)""");
        }
        ServerProcess server = onExistingDatabase()
                .withVariable("DRUMLINE_DB_URL", newer)
                .withVariable("DRUMLINE_KAFKA", config.get("kafka.bootstrap.servers"));

        assertRefused(server, 1, "newer", "restore a backup");
    }

    @Test
    void aFaultOnWhichKafkaEndsTheProcessIsSaidInOneLine() throws IOException {
        Path data = scratch.resolve("data");
        Backing.start(data, existingDatabase()).close();
        Files.writeString(data.resolve("kafka/__cluster_metadata-0/quorum-state"), "damaged");

        // Kafka leaves no time to stop an embedded PostgreSQL, so the database is another's.
        assertRefused(onExistingDatabase(), 1, "embedded Kafka has stopped", "damaged", "restore a backup");
    }

    @Test
    void aPortInUseIsSaidInOneLineAndNothingIsMade() throws IOException {
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            int port = taken.getLocalPort();
            assertRefused(server().withPort(port), 1, "port " + port, "in use", "--port");
            assertThat(scratch.resolve("data")).doesNotExist();

            assertRefused(server().withVariable("DRUMLINE_KAFKA_PORT", "" + port), 1, "in use", "DRUMLINE_KAFKA_PORT");
        }
    }

    @Test
    void aFolderThatCannotBeMadeIsSaidInOneLine() throws IOException {
        Files.createFile(scratch.resolve("data"));

        assertRefused(server(), 1, "a file is in the way", "--data-dir");
    }

    @Test
    void anUnreachableDatabaseIsSaidInOneLineWithoutItsPassword() {
        String url = "jdbc:postgresql://127.0.0.1:" + Ports.free() + "/drumline";
        ServerProcess server = server().withVariable("DRUMLINE_DB_URL", url + "?password=sesame");

        assertRefused(server, 1, url, "DRUMLINE_DB_URL");
        assertThat(server.err()).doesNotContain("sesame");
    }

    @Test
    void anUnreachableKafkaIsSaidInOneLine() {
        String address = "127.0.0.1:" + Ports.free();

        assertRefused(server().withVariable("DRUMLINE_KAFKA", address), 1, address, "DRUMLINE_KAFKA");
    }

    @Test
    void aWrongFlagOrVariableIsTheUsersMistake() {
        assertRefused(server().withFlags("--roles", "api,planner"), 2, "--roles", "planner", "sequencer");
        assertRefused(server().withPort(70_000), 2, "--port", "70000", "65535");
        assertRefused(server().withVariable("DRUMLINE_KAFKA_PORT", "kafka"), 2, "DRUMLINE_KAFKA_PORT", "65535");
        assertRefused(server().withVariable("DRUMLINE_NODE_ID", "api 0"), 2, "DRUMLINE_NODE_ID", "api 0", "dashes");
        assertRefused(server().withVariable("DRUMLINE_DB_URL", "db"), 2, "DRUMLINE_DB_URL", "jdbc:postgresql://");
    }

    private static Map<String, String> existingDatabase() {
        Map<String, String> config = existing.config();
        return Map.of(
                "DRUMLINE_DB_URL", config.get("quarkus.datasource.jdbc.url"),
                "DRUMLINE_DB_USER", config.get("quarkus.datasource.username"),
                "DRUMLINE_DB_PASSWORD", config.get("quarkus.datasource.password"));
    }

    private ServerProcess onExistingDatabase() {
        ServerProcess server = server();
        existingDatabase().forEach(server::withVariable);
        return server;
    }

    private ServerProcess server() {
        return new ServerProcess(scratch.resolve("data"));
    }

    private static void assertRefused(ServerProcess server, int status, String... words) {
        try (server) {
            assertThat(server.startAndAwaitExit()).as(server.err()).isEqualTo(status);
            assertThat(server.err()).hasLineCount(1).contains(words);
            assertThat(server.out()).isEmpty();
        }
    }
}
