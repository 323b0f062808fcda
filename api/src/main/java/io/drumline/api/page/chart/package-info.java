/** What the timeline and the buffers have in common: a chart's data, and the names in it. */
@NullMarked
package io.drumline.api.page.chart;

import org.jspecify.annotations.NullMarked;
