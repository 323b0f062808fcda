package io.drumline.deploy.health;

import io.drumline.domain.Daemons;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.jboss.logging.Logger;

/** Keeps asking one service on a thread of its own, so that neither a request nor readiness waits for the answer. */
abstract class Probe implements HealthCheck {
    private static final Logger LOG = Logger.getLogger(Probe.class);
    private static final long PAUSE_MILLIS = 500;

    /** A single miss may be a pause of this process, or one broker of several. */
    private static final int MISSES_OF_AN_OUTAGE = 2;

    private final String service;
    private final Thread thread = Daemons.named("drumline-probe").newThread(this::repeat);
    private volatile boolean down;
    private volatile boolean stopped;

    Probe(String service) {
        this.service = service;
    }

    /** Returns if the service answers, and throws within seconds if not. */
    abstract void ask() throws Exception;

    /** Runs as an outage begins. */
    void lost() {}

    /** Gives up the probe's own connection. */
    abstract void release();

    final void start() {
        thread.start();
    }

    final void stop() {
        stopped = true;
        thread.interrupt();
    }

    final boolean isDown() {
        return down;
    }

    /** Anyone may read this, so the cause goes to the log alone. */
    @Override
    public final HealthCheckResponse call() {
        return HealthCheckResponse.named(service).status(!down).build();
    }

    private void repeat() {
        int misses = 0;
        while (!stopped) {
            try {
                ask();
                misses = 0;
                if (down) {
                    down = false;
                    LOG.warnf("%s answers again.", service);
                }
            } catch (Exception | OutOfMemoryError e) {
                if (++misses == MISSES_OF_AN_OUTAGE && !stopped) {
                    down = true;
                    LOG.warnf("%s does not answer. Work that needs it waits until it does: %s", service, e);
                    lost();
                }
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
        }
        release();
    }
}
