/** Critical-chain buffers: their sizes, their baselines, how much of them is used, and why. */
@NullMarked
package io.drumline.domain.buffer;

import org.jspecify.annotations.NullMarked;
