/** A plan as users and their programs read it. Durations here are hours. */
@NullMarked
package io.drumline.domain.plan;

import org.jspecify.annotations.NullMarked;
