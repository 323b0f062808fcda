package io.drumline.deploy.backing;

import java.net.UnknownHostException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import org.flywaydb.core.api.exception.FlywayValidateException;

/** Something on the machine or the network keeps the server from starting. The message says what, and the fix. */
public final class CannotStart extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CannotStart(String message) {
        super(message);
    }

    CannotStart(String problem, Throwable cause, String fix) {
        super(problem + " (" + reason(cause) + "). " + fix, cause);
    }

    /** What to throw when Quarkus has not started: a line for the user where the cause is theirs to mend. */
    public static RuntimeException of(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            // Flyway's own advice, to repair its history, would let this version loose on another's tables.
            if (cause instanceof FlywayValidateException) {
                return new CannotStart("The database's tables are those of a newer or a different build of Drumline. "
                        + "Start that one, or restore a backup from before it ran.");
            }
        }
        return new IllegalStateException("Drumline did not start", failure);
    }

    static String reason(Throwable failure) {
        if (failure.getCause() != null) {
            return reason(failure.getCause());
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        if (failure instanceof UnknownHostException) {
            return "no such host";
        }
        String message = failure.getMessage();
        return message == null ? failure.getClass().getSimpleName() : message;
    }
}
