/** What is in trouble, and why: the fever chart and each project's promise. */
@NullMarked
package io.drumline.api.page.buffers;

import org.jspecify.annotations.NullMarked;
