/** The item × resource matrix: the work that is left on a board at one instant. */
@NullMarked
package io.drumline.domain.matrix;

import org.jspecify.annotations.NullMarked;
