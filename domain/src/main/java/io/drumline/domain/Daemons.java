package io.drumline.domain;

import java.util.concurrent.ThreadFactory;

/** Threads for background work, which never keep the process alive. */
public final class Daemons {
    private Daemons() {}

    /** The threads get the caller's class loader, whichever thread happens to start them. */
    public static ThreadFactory named(String name) {
        ClassLoader application = Thread.currentThread().getContextClassLoader();
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            thread.setContextClassLoader(application);
            return thread;
        };
    }
}
