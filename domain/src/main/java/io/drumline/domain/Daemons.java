package io.drumline.domain;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Threads for background work, which never keep the process alive. */
public final class Daemons {
    private Daemons() {}

    /** The threads get the caller's class loader, whichever thread happens to start them. */
    public static ThreadFactory named(String name) {
        return named(name, Thread.NORM_PRIORITY);
    }

    /** The system heeds a priority only if Java is told to pass it on, as the launcher does on Linux. */
    @SuppressWarnings("ThreadPriorityCheck") // only speed depends on it
    public static ThreadFactory named(String name, int priority) {
        ClassLoader application = Thread.currentThread().getContextClassLoader();
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            thread.setPriority(priority);
            thread.setContextClassLoader(application);
            return thread;
        };
    }

    /** Interrupts their work and gives it a moment to end, so that the database does not close under it. */
    public static void stop(ExecutorService... pools) {
        Stream.of(pools).forEach(ExecutorService::shutdownNow);
        try {
            for (ExecutorService pool : pools) {
                pool.awaitTermination(2, TimeUnit.SECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
