/** Waits for something to happen on a board, holding neither a thread nor a database connection meanwhile. */
@NullMarked
package io.drumline.api.watch;

import org.jspecify.annotations.NullMarked;
