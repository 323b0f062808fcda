/** Writes a plan's order to the trackers as ranks, and takes it back. */
@NullMarked
package io.drumline.api.writeback;

import org.jspecify.annotations.NullMarked;
