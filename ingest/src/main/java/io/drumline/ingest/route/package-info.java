/** The HTTP routes that change a board. */
@NullMarked
package io.drumline.ingest.route;

import org.jspecify.annotations.NullMarked;
