/** From events, in any order and with repeats, to the items that they describe. */
@NullMarked
package io.drumline.domain.fold;

import org.jspecify.annotations.NullMarked;
