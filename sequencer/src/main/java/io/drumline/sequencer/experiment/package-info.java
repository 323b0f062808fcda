/** Repeats the experiment of Caldwell's paper. */
@NullMarked
package io.drumline.sequencer.experiment;

import org.jspecify.annotations.NullMarked;
