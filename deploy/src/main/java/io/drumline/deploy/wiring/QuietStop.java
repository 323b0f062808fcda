package io.drumline.deploy.wiring;

import io.drumline.deploy.backing.Backing;
import io.quarkus.logging.LoggingFilter;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import java.util.logging.Filter;
import java.util.logging.LogRecord;
import org.jspecify.annotations.Nullable;

/**
 * Once the service is stopping, only the stop itself is logged. Other work fails as its services close under it, in
 * libraries that log for themselves, and is done again after the next start.
 */
@LoggingFilter(name = "quiet-stop")
public final class QuietStop implements Filter {
    private static volatile @Nullable Thread stopper;

    static void begin(@Observes @Priority(0) ShutdownEvent stopping) {
        stopper = Thread.currentThread();
    }

    @Override
    public boolean isLoggable(LogRecord record) {
        return stopper == null
                || Thread.currentThread().equals(stopper)
                || Backing.class.getName().equals(record.getLoggerName());
    }
}
