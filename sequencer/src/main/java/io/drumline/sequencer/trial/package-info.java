/** Plans of boards as they might be, which are neither stored nor published. */
@NullMarked
package io.drumline.sequencer.trial;

import org.jspecify.annotations.NullMarked;
