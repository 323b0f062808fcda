package io.drumline.deploy.backing;

import java.nio.file.Path;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.apache.kafka.common.utils.Exit;
import org.jspecify.annotations.Nullable;

/** Says why the embedded Kafka ends the process. Kafka only logs it, and no log is written until Quarkus is up. */
final class KafkaHalt extends Handler {
    /** Held, since a logger that is collected forgets its handlers. */
    private static final List<Logger> LOGGERS =
            List.of(Logger.getLogger("kafka"), Logger.getLogger("org.apache.kafka"));

    private static final KafkaHalt LISTENER = new KafkaHalt();

    private volatile @Nullable LogRecord latestError;

    static {
        LOGGERS.forEach(logger -> logger.addHandler(LISTENER));
    }

    private KafkaHalt() {}

    static void explain(Path logs) {
        Exit.Procedure halt = (status, message) -> {
            try {
                System.err.println("The embedded Kafka has stopped (" + LISTENER.reason()
                        + "). Start Drumline again. If that fails too, check " + logs + " or restore a backup.");
            } finally {
                Runtime.getRuntime().halt(status);
            }
        };
        Exit.setHaltProcedure(halt);
        // An orderly exit would wait for the very thread that asks for it.
        Exit.setExitProcedure(halt);
    }

    private String reason() {
        LogRecord error = latestError;
        if (error == null) {
            return "it gave no reason";
        }
        String reason = error.getThrown() == null ? error.getMessage() : CannotStart.reason(error.getThrown());
        return String.valueOf(reason).replaceAll("\\s+", " ");
    }

    @Override
    public void publish(LogRecord entry) {
        if (entry.getLevel().intValue() >= Level.SEVERE.intValue()) {
            latestError = entry;
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
