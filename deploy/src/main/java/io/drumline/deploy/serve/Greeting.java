package io.drumline.deploy.serve;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;

/** Speaks once Quarkus is up. Quarkus makes the instance itself, so the words reach it through a static field. */
public final class Greeting implements QuarkusApplication {
    private static volatile Runnable words = () -> {};

    static void prepare(Runnable whenReady) {
        words = whenReady;
    }

    @Override
    public int run(String... args) {
        words.run();
        Quarkus.waitForExit();
        return 0;
    }
}
