package io.drumline.deploy.backing;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.time.Duration;

/** PostgreSQL as a child process, with the library's test defaults (no sync, no password, no data kept) undone. */
final class EmbeddedDatabase implements AutoCloseable {
    private static final String PASSWORD_FILE = "postgres-password";

    private final EmbeddedPostgres server;
    private final String password;

    private EmbeddedDatabase(EmbeddedPostgres server, String password) {
        this.server = server;
        this.password = password;
    }

    static EmbeddedDatabase start(DataFolder folder) {
        Path data = folder.resolve("postgres");
        Path log = folder.resolve("postgres.log");
        String password = folder.secret(PASSWORD_FILE);
        try {
            // The library would unpack into a folder that all users share, and lets anyone write to the one it gets.
            Path programs = folder.privateFolder("programs").resolve("postgres");
            System.setProperty("ot.epg.working-dir", programs.toString());
            OrphanedPostgres.stop(data);
            EmbeddedPostgres server = EmbeddedPostgres.builder()
                    .setDataDirectory(data)
                    .setCleanDataDirectory(false)
                    .setRegisterShutdownHook(false)
                    .setPort(Ports.free())
                    .setPGStartupWait(Duration.ofSeconds(60))
                    .setOutputRedirector(Redirect.appendTo(log.toFile()))
                    .setErrorRedirector(Redirect.appendTo(log.toFile()))
                    // These go to initdb as flags, so the server is never up without its password.
                    .setLocaleConfig("locale", "C")
                    .setLocaleConfig("auth-host", "scram-sha-256")
                    .setLocaleConfig("auth-local", "scram-sha-256")
                    .setLocaleConfig("pwfile", folder.resolve(PASSWORD_FILE).toString())
                    .setConnectConfig("password", password)
                    .setServerConfig("fsync", "on")
                    .setServerConfig("synchronous_commit", "on")
                    .setServerConfig("listen_addresses", Ports.LOOPBACK)
                    .setServerConfig("unix_socket_directories", "")
                    .setServerConfig("max_connections", "50")
                    .setServerConfig("shared_buffers", "64MB")
                    .start();
            return new EmbeddedDatabase(server, password);
        } catch (IOException | IllegalStateException e) {
            // The server may be up and merely have refused us.
            OrphanedPostgres.stop(data);
            throw new CannotStart(
                    "The embedded PostgreSQL did not start",
                    e,
                    "See " + log + ", or set DRUMLINE_DB_URL to use an existing one.");
        }
    }

    Database database() {
        String url = "jdbc:postgresql://" + Ports.LOOPBACK + ":" + server.getPort() + "/postgres";
        return new Database(url, "postgres", password);
    }

    @Override
    public void close() {
        try {
            server.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
