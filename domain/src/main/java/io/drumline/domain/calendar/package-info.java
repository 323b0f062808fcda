/** Working time: from dates to minutes on a plan's axis, and back. */
@NullMarked
package io.drumline.domain.calendar;

import org.jspecify.annotations.NullMarked;
