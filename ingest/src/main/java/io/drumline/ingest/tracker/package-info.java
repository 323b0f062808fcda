/** What all trackers share: an issue, and the board that a set of issues stands for. */
@NullMarked
package io.drumline.ingest.tracker;

import org.jspecify.annotations.NullMarked;
