/** The view in which a lead tries changes before making them. */
@NullMarked
package io.drumline.api.page.whatif;

import org.jspecify.annotations.NullMarked;
