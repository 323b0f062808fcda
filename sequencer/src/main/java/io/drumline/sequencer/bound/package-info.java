/** Figures that no order of a board can beat. */
@NullMarked
package io.drumline.sequencer.bound;

import org.jspecify.annotations.NullMarked;
