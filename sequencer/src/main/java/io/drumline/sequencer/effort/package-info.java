/** How much may be spent on a plan, and the threads that spend it. */
@NullMarked
package io.drumline.sequencer.effort;

import org.jspecify.annotations.NullMarked;
