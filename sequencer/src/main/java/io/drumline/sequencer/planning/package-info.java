/** From a board to a plan: runs the algorithms, picks the order and writes it up. */
@NullMarked
package io.drumline.sequencer.planning;

import org.jspecify.annotations.NullMarked;
