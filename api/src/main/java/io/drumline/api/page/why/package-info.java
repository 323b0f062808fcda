/** The view that shows why the order can be trusted. */
@NullMarked
package io.drumline.api.page.why;

import org.jspecify.annotations.NullMarked;
