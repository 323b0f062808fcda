/** The stored plans, and what changed from each to the next. */
@NullMarked
package io.drumline.sequencer.history;

import org.jspecify.annotations.NullMarked;
