/** From an order to a schedule, its score and its critical chain. */
@NullMarked
package io.drumline.domain.schedule;

import org.jspecify.annotations.NullMarked;
