/** The stored baselines, and the trails that buffers leave on the fever chart. */
@NullMarked
package io.drumline.sequencer.baseline;

import org.jspecify.annotations.NullMarked;
