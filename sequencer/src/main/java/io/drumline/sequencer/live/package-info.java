/** Keeps every board's plan up with its newest revision. */
@NullMarked
package io.drumline.sequencer.live;

import org.jspecify.annotations.NullMarked;
