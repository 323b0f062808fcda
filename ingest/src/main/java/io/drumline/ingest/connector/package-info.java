/** Keeps a board in step with its trackers, through a mirror of their issues. A tracker's own package only translates. */
@NullMarked
package io.drumline.ingest.connector;

import org.jspecify.annotations.NullMarked;
