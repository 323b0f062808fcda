/** A board as it stands: its settings, its items and their tasks. */
@NullMarked
package io.drumline.domain.board;

import org.jspecify.annotations.NullMarked;
