package io.drumline.deploy.harness;

import io.drumline.deploy.backing.Backing;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.assertj.core.util.Files;

/**
 * Gives every {@code @QuarkusTest} the Kafka and PostgreSQL that {@code serve} starts. The tests share one start, so
 * each uses board keys of its own, and none declares a profile or another resource.
 */
@QuarkusTestResource(EmbeddedBacking.class)
public final class EmbeddedBacking implements QuarkusTestResourceLifecycleManager {
    /** The dollar signs show that a token reaches the modules as it was written. */
    public static final String ADMIN_TOKEN = "test-$$-${token}";

    private Path folder;
    private Backing backing;

    @Override
    public Map<String, String> start() {
        folder = Files.newTemporaryFolder().toPath();
        backing = Backing.start(
                folder, Map.of("DRUMLINE_ADMIN_TOKEN", ADMIN_TOKEN, "DRUMLINE_OUTBOUND_ALLOW", "127.0.0.1"));
        return backing.config();
    }

    @Override
    public void stop() {
        if (backing != null) {
            backing.close();
        }
        FileUtils.deleteQuietly(folder.toFile());
    }
}
