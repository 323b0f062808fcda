package io.drumline.sequencer.live;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** How the service searches. */
@ConfigMapping(prefix = "drumline.search")
interface SearchConfig {
    /** For each revision of a board, while no other board waits. */
    @WithDefault("1s")
    Duration timeLimit();
}
