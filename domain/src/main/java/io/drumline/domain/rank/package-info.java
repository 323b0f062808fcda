/** A board's order as a tracker holds it, and the moves that change it. */
@NullMarked
package io.drumline.domain.rank;

import org.jspecify.annotations.NullMarked;
