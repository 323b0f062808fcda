package io.drumline.deploy.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Fails in the ways that no request can bring about. It stands among the assets, since the gate knows no test's route. */
@Path("/assets/failing")
public final class FailingRoutes {
    /** A route whose author forgot to say who may call it. */
    @Path("/api/v1/unplaced")
    public static final class Unplaced {
        @GET
        @Operation(hidden = true)
        public String show() {
            return "left open";
        }
    }

    private final DataSource database;

    FailingRoutes(DataSource database) {
        this.database = database;
    }

    @GET
    @Path("bug")
    @Operation(hidden = true)
    public String bug() {
        return String.valueOf(Integer.parseInt("an inner detail"));
    }

    @GET
    @Path("database")
    @Operation(hidden = true)
    public boolean database() throws SQLException {
        try (var connection = database.getConnection();
                var statement = connection.createStatement()) {
            return statement.execute("select pg_terminate_backend(pg_backend_pid())");
        }
    }
}
