/** Rules that order a matrix from its cells alone, without scheduling it. */
@NullMarked
package io.drumline.sequencer.rule;

import org.jspecify.annotations.NullMarked;
