/** The task-estimate event: what was said about an item, and when. */
@NullMarked
package io.drumline.domain.event;

import org.jspecify.annotations.NullMarked;
