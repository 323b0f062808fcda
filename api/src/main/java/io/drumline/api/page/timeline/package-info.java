/** When each step is planned: the Gantt chart. */
@NullMarked
package io.drumline.api.page.timeline;

import org.jspecify.annotations.NullMarked;
