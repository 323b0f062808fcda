package io.drumline.ingest.store;

import io.quarkus.narayana.jta.QuarkusTransaction;
import java.util.concurrent.Callable;

/** Each piece of work has a transaction of its own, so that what is announced or remembered is committed. */
public final class Transactions {
    /** The largest import on a slow disk takes longer than the default minute. */
    private static final int TIMEOUT_SECONDS = 600;

    private Transactions() {}

    public static void run(Runnable work) {
        QuarkusTransaction.requiringNew().timeout(TIMEOUT_SECONDS).run(work);
    }

    public static <T> T call(Callable<T> work) {
        return QuarkusTransaction.requiringNew().timeout(TIMEOUT_SECONDS).call(work);
    }
}
