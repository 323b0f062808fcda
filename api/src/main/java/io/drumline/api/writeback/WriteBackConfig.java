package io.drumline.api.writeback;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** How automatic write-back keeps out of people's way. */
@ConfigMapping(prefix = "drumline.write-back")
interface WriteBackConfig {
    /** After a person's change of rank, an undo or a failure. */
    @WithDefault("10m")
    Duration quiet();
}
