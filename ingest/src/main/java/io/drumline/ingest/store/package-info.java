/** The board tables: folding events into them under a lock, reading them, and announcing each revision. */
@NullMarked
package io.drumline.ingest.store;

import org.jspecify.annotations.NullMarked;
