/** What a board would cost with no order at all. */
@NullMarked
package io.drumline.sequencer.comparison;

import org.jspecify.annotations.NullMarked;
