package io.drumline.sequencer.live;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

/** How the service plans. */
@ConfigMapping(prefix = "drumline.sequencer")
interface SequencerConfig {
    /** The search's time for each revision of a board, while no other board waits. */
    @WithDefault("1s")
    Duration timeLimit();

    /** The working time after which a board with a baseline is planned again, though nothing has changed. */
    @WithDefault("15m")
    Duration tick();
}
