/** Algorithms that find an order by scheduling many. Inside, a board is primitive arrays and an order is row ranks. */
@NullMarked
package io.drumline.sequencer.search;

import org.jspecify.annotations.NullMarked;
