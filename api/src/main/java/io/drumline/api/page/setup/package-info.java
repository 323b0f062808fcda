/** The pages that make a board and set it up. */
@NullMarked
package io.drumline.api.page.setup;

import org.jspecify.annotations.NullMarked;
