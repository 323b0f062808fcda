package io.drumline.deploy.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Fails in the ways that no request can bring about. */
@Path("/api/v1/failing")
public final class FailingRoutes {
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
