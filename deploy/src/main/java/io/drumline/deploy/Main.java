package io.drumline.deploy;

import io.drumline.deploy.cli.Drumline;
import io.quarkus.runtime.annotations.QuarkusMain;

/** Runs before Quarkus, so that only {@code serve} pays for starting it. */
@QuarkusMain
public final class Main {
    // Quarkus takes this class for a bean, and warns of a private constructor.
    Main() {}

    public static void main(String... args) {
        System.exit(Drumline.run(args, System.in, System.out, System.err));
    }
}
