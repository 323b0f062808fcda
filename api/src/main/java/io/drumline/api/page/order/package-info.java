/** The order view, which says what to do next and lets a lead pin, estimate and apply. */
@NullMarked
package io.drumline.api.page.order;

import org.jspecify.annotations.NullMarked;
